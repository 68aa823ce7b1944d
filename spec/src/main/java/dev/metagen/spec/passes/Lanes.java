package dev.metagen.spec.passes;

import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.PassShape;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the loops and operands of a pass that addresses whole vectors. Its scratch holds complex numbers in pairs of vectors, one of real
 * parts and one of imaginary parts.
 *
 * @param zipped whether, of some neighbouring items, the even lanes have the first half and the odd lanes the second. That order costs the
 *     fewest shuffles to reach from interleaved complex numbers, and to leave again
 */
record Lanes(PassShape shape, boolean zipped) {
    static Lanes natural(PassShape shape) {
        return new Lanes(shape, false);
    }

    static Lanes zipped(PassShape shape) {
        return new Lanes(shape, true);
    }

    /** For 256 and 512 bits. With 128, the passes on interleaved numbers waste few lanes, and the jar has no room for more. */
    static Bundle bundle(String sizes) {
        return Bundle.of(sizes).atWidths(256, 512);
    }

    static Operand[] each(int count, IntFunction<Operand> operand) {
        return IntStream.range(0, count).mapToObj(operand).toArray(Operand[]::new);
    }

    int count() {
        return shape.cells();
    }

    int radix() {
        return shape.radix();
    }

    Nest nest(Loop... outer) {
        Stream<Loop> lanes = zipped
                ? Stream.of(Loop.overLanes("odd", 2), Loop.overLanes("pair", count() / 2))
                : Stream.of(Loop.overLanes("lane", count()));
        return Nest.of(
                shape,
                Nest.Packing.CELLS,
                Stream.concat(Stream.of(outer), lanes).toArray(Loop[]::new));
    }

    /** The terms of an address that give a lane's place in a vector. */
    String lane() {
        return zipped ? " + odd + 2*pair" : " + lane";
    }

    /** The terms that give the place of a lane's item, if the items lie so many cells apart. */
    String item(int cells) {
        return zipped ? " + " + cells + "*pair + " + cells * count() / 2 + "*odd" : " + " + cells + "*lane";
    }

    /** The term for so many vectors. */
    String vectors(int factor, String product) {
        return " + " + factor * count() + "*" + product;
    }

    /** So many complex numbers of each lane, in consecutive pairs of vectors. */
    Operand numbers(String array, String start, int numbers) {
        return Operand.of(array, start + lane(), 1).inRows(2 * numbers, Integer.toString(count()));
    }

    /** From a table that has so many numbers for each lane, and for each value of the index. */
    Operand table(String array, String index, int numbers) {
        return numbers(array, array + "Offset" + vectors(2 * numbers, index), numbers);
    }
}
