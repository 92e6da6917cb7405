package dev.motifold.spark.internal.load;

import dev.motifold.graph.GraphInputException;
import dev.motifold.pattern.internal.Spelling;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;

/**
 * The type of the user's ids. Inside, an id is a {@code long} or text, and a pin names it as text.
 */
public record IdType(DataType type) {
  /** From the narrowest to the widest. */
  private static final List<DataType> INTEGERS =
      List.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  /** The type of a column, if it turns into text and back without loss. */
  static IdType of(DataType type, String column) {
    if (INTEGERS.contains(type)
        || type instanceof StringType
        || type instanceof DecimalType
        || type instanceof DateType
        || type instanceof BinaryType) {
      return new IdType(type);
    }
    throw new GraphInputException(
        ("column " + Spelling.quote(column) + " is of type " + type.simpleString())
            + ", but ids must be integers, strings, decimals, dates or binary; cast it to one");
  }

  /** The type that holds these ids and those of another column. */
  IdType and(DataType other, String column) {
    if (isInteger() && INTEGERS.contains(other)) {
      return INTEGERS.indexOf(other) > INTEGERS.indexOf(type) ? new IdType(other) : this;
    }
    if (!other.equals(type)) {
      throw new GraphInputException(
          ("column " + Spelling.quote(column) + " is of type " + other.simpleString())
              + (", but the other ids are of type " + type.simpleString())
              + "; cast all id columns to one type");
    }
    return this;
  }

  public boolean isInteger() {
    return INTEGERS.contains(type);
  }

  /** The type of an id inside. */
  public DataType inner() {
    return isInteger() ? DataTypes.LongType : DataTypes.StringType;
  }

  Column toInner(Column id) {
    return type instanceof BinaryType ? functions.lower(functions.hex(id)) : id.cast(inner());
  }

  public Column toUsers(Column id) {
    return type instanceof BinaryType ? functions.unhex(id) : id.cast(type);
  }
}
