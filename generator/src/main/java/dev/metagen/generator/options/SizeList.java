package dev.metagen.generator.options;

import dev.metagen.spec.text.InputException;
import dev.metagen.spec.transform.Size;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads lists such as {@code 8,16,64}, {@code 2..64} and {@code 8x8}.
 *
 * @param discount how many points of a size cost as much time as one point of straight-line code
 * @param pastLimit what to tell those who ask for more than {@code maxPoints}
 */
public record SizeList(
        Predicate<Size> supported, String rule, ToIntFunction<Size> discount, int maxPoints, String pastLimit) {
    /** All sizes of one list together. This many take about a quarter of an hour. */
    private static final int MAX_TOTAL_POINTS = 100_000;

    static final String FOR_LONGER = " For longer transforms, use metagen-runtime.";

    private static final Pattern ITEM = Pattern.compile("(\\d+)(?:(\\.\\.|x)(\\d+))?");

    /**
     * For straight-line code.
     *
     * @param rule a sentence that says which sizes are supported
     */
    public SizeList(Predicate<Size> supported, String rule) {
        this(supported, rule, size -> 1, Size.MAX_POINTS, FOR_LONGER);
    }

    public List<Size> parse(String text) {
        SortedSet<Size> sizes = new TreeSet<>();
        String tight =
                text.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ").replaceAll(" ?(,|x|\\.\\.) ?", "$1");
        for (String item : new LinkedHashSet<>(List.of(tight.split("[, ]", -1)))) {
            sizes.addAll(item(item));
            if (sizes.stream()
                            .mapToLong(size -> size.points() / discount.applyAsInt(size))
                            .sum()
                    > MAX_TOTAL_POINTS) {
                throw new InputException("The sizes add up to more than the limit of " + MAX_TOTAL_POINTS
                        + " points of straight-line code, or their like in loops. List only those that you need.");
            }
        }
        return List.copyOf(sizes);
    }

    private List<Size> item(String item) {
        Matcher parts = ITEM.matcher(item);
        if (!parts.matches()) {
            throw new InputException("'" + item + "' is not a size. Write a list such as 8,16,64 or 2..64 or 8x8.");
        }
        int first = length(parts.group(1));
        if ("..".equals(parts.group(2))) {
            List<Size> sizes = IntStream.rangeClosed(first, length(parts.group(3)))
                    .mapToObj(Size::of)
                    .filter(supported)
                    .toList();
            if (sizes.isEmpty()) {
                throw new InputException("The range " + item + " holds no size. Write the smaller end first. " + rule);
            }
            return sizes;
        }
        Size size = parts.group(2) == null ? Size.of(first) : Size.of(first, length(parts.group(3)));
        if (size.isMatrix() && (long) size.rows() * size.columns() > Size.MAX_POINTS) {
            throw new InputException("Size " + item + " is past the limit of " + Size.MAX_POINTS
                    + " points for two dimensions. Transform the rows and the columns with a kernel each.");
        }
        if (!supported.test(size)) {
            throw new InputException(
                    "Size " + size + " is not supported. " + rule + (size.isMatrix() ? "" : neighbours(first)));
        }
        return List.of(size);
    }

    private int length(String digits) {
        String plain = digits.replaceFirst("^0+", "");
        if (plain.isEmpty()) {
            throw new InputException("Size 0 is not supported." + neighbours(0));
        }
        if (plain.length() > 9 || Integer.parseInt(plain) > maxPoints) {
            throw new InputException("Size " + digits + " is past the limit of " + maxPoints + " points."
                    + neighbours(maxPoints + 1) + pastLimit);
        }
        return Integer.parseInt(plain);
    }

    private String neighbours(int length) {
        List<String> nearest = Stream.of(
                        IntStream.iterate(length - 1, n -> n > 0, n -> n - 1),
                        IntStream.rangeClosed(length + 1, maxPoints))
                .flatMap(side -> side.mapToObj(Size::of).filter(supported).limit(1))
                .map(Size::toString)
                .toList();
        return nearest.isEmpty()
                ? ""
                : " The nearest " + (nearest.size() == 1 ? "size is " : "sizes are ") + String.join(" and ", nearest)
                        + ".";
    }
}
