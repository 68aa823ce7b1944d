package dev.metagen.generator.emit;

import dev.metagen.generator.graph.Cell;
import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.transform.DataType;
import java.util.List;
import java.util.function.Function;

/** The cells of a kernel's own arrays, and of its scratch. Array numbers are positions in the list of buffers.
 *
 * @param pictures whether an element is a row of a picture, and never a complex number
 */
record BufferPlaces(List<Buffer> buffers, boolean pictures, Function<DataType, String> scratchStep) implements Places {
    static String scratchName(DataType type) {
        return type.keyword() + "Scratch";
    }

    @Override
    public Place read(Cell cell) {
        if (cell.isScratch()) {
            String step = scratchStep.apply(cell.scratchType());
            return new Place(
                    scratchName(cell.scratchType()),
                    Places.index("", cell.index(), step, step.isEmpty() ? cell.index() : 0));
        }
        Buffer buffer = buffers.get(cell.array());
        if (buffer.isScalar()) {
            return new Place(buffer.name(), "");
        }
        if (buffer.dimensions().size() == 2) {
            int columns = buffer.dimensions().get(1);
            return new Place(
                    buffer.name() + "[" + cell.index() / columns + "]", Integer.toString(cell.index() % columns));
        }
        Buffer.Addressing at = buffer.addressing();
        return new Place(
                buffer.name(), Places.index(at.offset(), at.row(cell.index()), at.stride(), at.column(cell.index())));
    }

    @Override
    public String name(Cell cell) {
        Buffer buffer = buffers.get(cell.array());
        if (buffer.addressing().width() == 2 && !pictures) {
            return (cell.index() % 2 == 0 ? "re" : "im") + cell.index() / 2;
        }
        return (buffer.name().equals("data") ? "x" : buffer.name()) + cell.index();
    }
}
