package dev.metagen.spec.math;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole number that depends on offsets, strides, lengths and loop counters. Java's overflow respects sums and
 * products, so two indices with one polynomial are always equal.
 *
 * @param products the factor of each product of symbols, which are in order. No factor is 0
 */
public record Polynomial(Map<List<String>, Long> products, long constant) {
    public static final Polynomial ZERO = of(0);

    public static Polynomial of(long constant) {
        return new Polynomial(Map.of(), constant);
    }

    public static Polynomial symbol(String name) {
        return new Polynomial(Map.of(List.of(name), 1L), 0);
    }

    /** Reads a sum of products of numbers and symbols, without parentheses, such as {@code offset + 2*count*k - 1}. */
    public static Polynomial parse(String text) {
        return Stream.of(text.replace("- ", "+ -1*").split(" \\+ "))
                .map(product -> Stream.of(product.split("\\*"))
                        .map(word -> Character.isLetter(word.charAt(0)) ? symbol(word) : of(Long.parseLong(word)))
                        .reduce(of(1), Polynomial::times))
                .reduce(ZERO, Polynomial::plus);
    }

    /** Represents a function that is not a polynomial. Each distinct list of arguments gives a symbol of its own. */
    public static Polynomial call(String function, Polynomial... arguments) {
        return symbol(Stream.of(arguments).map(Polynomial::toString).collect(joining(", ", function + "(", ")")));
    }

    public boolean isConstant() {
        return products.isEmpty();
    }

    public Polynomial plus(long more) {
        return new Polynomial(products, constant + more);
    }

    public Polynomial plus(Polynomial other) {
        if (isConstant() || other.isConstant()) {
            return isConstant() ? other.plus(constant) : plus(other.constant);
        }
        Map<List<String>, Long> sum = new HashMap<>(products);
        other.products.forEach((product, factor) -> sum.merge(product, factor, (a, b) -> a + b == 0 ? null : a + b));
        return new Polynomial(sum, constant + other.constant);
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.times(-1));
    }

    public Polynomial times(long factor) {
        return mapped(old -> old * factor);
    }

    public Polynomial times(Polynomial other) {
        Polynomial result = times(other.constant);
        for (Map.Entry<List<String>, Long> right : other.products.entrySet()) {
            Map<List<String>, Long> part = new HashMap<>(Map.of(right.getKey(), constant));
            products.forEach((left, factor) -> part.put(
                    Stream.concat(left.stream(), right.getKey().stream())
                            .sorted()
                            .toList(),
                    factor));
            result = result.plus(new Polynomial(part, 0).times(right.getValue()));
        }
        return result;
    }

    /** Its value with these polynomials in place of some symbols. */
    public Polynomial with(Map<String, Polynomial> values) {
        Polynomial sum = of(constant);
        for (Map.Entry<List<String>, Long> product : products.entrySet()) {
            sum = sum.plus(product.getKey().stream()
                    .map(name -> values.getOrDefault(name, symbol(name)))
                    .reduce(of(product.getValue()), Polynomial::times));
        }
        return sum;
    }

    /** Its value, given that of every symbol. */
    public long value(Map<String, Long> values) {
        long sum = constant;
        for (Map.Entry<List<String>, Long> product : products.entrySet()) {
            long term = product.getValue();
            for (String name : product.getKey()) {
                term *= requireNonNull(values.get(name), name);
            }
            sum += term;
        }
        return sum;
    }

    public Stream<String> symbols() {
        return products.keySet().stream().flatMap(List::stream).distinct().sorted();
    }

    /** The greatest common divisor of the factors, without the constant. */
    public long divisor() {
        return products.values().stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
    }

    /** Its value where the chosen symbols are 0. */
    public Polynomial without(Predicate<String> symbols) {
        Map<List<String>, Long> rest = new HashMap<>(products);
        rest.keySet().removeIf(product -> product.stream().anyMatch(symbols));
        return new Polynomial(rest, constant);
    }

    public Polynomial mapped(LongUnaryOperator change) {
        Map<List<String>, Long> changed = new HashMap<>();
        products.forEach((product, factor) -> changed.put(product, change.applyAsLong(factor)));
        changed.values().removeIf(factor -> factor == 0);
        return new Polynomial(changed, change.applyAsLong(constant));
    }

    // The default hash lets a factor and the constant cancel, as they do all along a strided array.
    @Override
    public int hashCode() {
        return products.hashCode() * 0x9E3779B1 + Long.hashCode(constant);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && constant == that.constant && products.equals(that.products);
    }

    @Override
    public String toString() {
        Map<String, Long> sorted = new TreeMap<>();
        products.forEach((product, factor) -> sorted.put(String.join(" * ", product), factor));
        StringJoiner text = new StringJoiner(" + ").setEmptyValue("0");
        sorted.forEach((product, factor) ->
                text.add(factor == 1 ? product : factor == -1 ? "-" + product : factor + " * " + product));
        return (constant == 0 ? text : text.add(Long.toString(constant)))
                .toString()
                .replace("+ -", "- ");
    }
}
