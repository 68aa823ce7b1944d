package dev.metagen.verifier.formula;

import static java.util.stream.Collectors.joining;

import dev.metagen.spec.math.Polynomial;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The calls that a method's guards refuse, and the ranges that this leaves its symbols. */
public final class Facts {
    private static final Range ANY_INT = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);

    private final Map<String, Range> ranges = new HashMap<>();

    /** A call is refused if all conditions of one set hold. */
    private final Set<Set<Condition>> refusals = new LinkedHashSet<>();

    /** Doubles are exact near the limits of an int, and do not overflow far from them. */
    private record Range(double least, double most) {
        Range times(Range other) {
            double[] corners = {least * other.least, least * other.most, most * other.least, most * other.most};
            Arrays.sort(corners);
            return new Range(corners[0], corners[3]);
        }
    }

    /** Makes a symbol. One that is not declared may be any int. */
    public Polynomial declare(String name, long least, long most) {
        ranges.put(name, new Range((double) least, (double) most));
        return Polynomial.symbol(name);
    }

    /** Whether the value fits a signed integer of that many bits, whenever the assumptions hold. */
    public boolean fits(Polynomial value, int bits, List<Condition> assumptions) {
        Range range = range(value, assumptions);
        return range.least() >= -Math.scalb(1.0, bits - 1) && range.most() < Math.scalb(1.0, bits - 1);
    }

    /** Whether the ranges show that a condition holds in every call that has not been refused. */
    public boolean prove(Condition condition) {
        Range range = range(condition.value(), List.of());
        return switch (condition.claim()) {
            case NEGATIVE -> range.most() < 0;
            case ZERO -> range.least() == 0 && range.most() == 0;
            case NOT_ZERO -> range.most() < 0 || range.least() > 0;
        };
    }

    public void refuse(Condition... all) {
        Set<Condition> open = open(List.of(all));
        if (isPossible(open) && refusals.add(open) && open.size() == 1) {
            narrow(open.iterator().next().negated(), ranges);
        }
    }

    public boolean refusesAny() {
        return !refusals.isEmpty();
    }

    public boolean refusesAll() {
        return refusals.contains(Set.<Condition>of());
    }

    /** Describes calls that these guards refuse, and the others are not seen to. */
    public Optional<String> refusedBeyond(Facts other) {
        Set<Set<Condition>> covered = other.refusals.stream().map(other::open).collect(Collectors.toSet());
        return refusals.stream()
                .map(other::open)
                .filter(refusal -> other.isPossible(refusal) && !covered.contains(refusal))
                .map(refusal -> refusal.stream().map(Condition::toString).collect(joining(" and ")))
                .findFirst();
    }

    private Set<Condition> open(Collection<Condition> conditions) {
        Set<Condition> open = new LinkedHashSet<>(conditions);
        open.removeIf(condition -> prove(condition) || refusals.contains(Set.of(condition.negated())));
        return open;
    }

    private boolean isPossible(Set<Condition> conditions) {
        return conditions.stream().noneMatch(condition -> prove(condition.negated()));
    }

    private Range range(Polynomial value, List<Condition> assumptions) {
        Map<String, Range> assumed = new HashMap<>();
        assumptions.forEach(assumption -> narrow(assumption, assumed));
        double least = (double) value.constant();
        double most = least;
        for (Map.Entry<List<String>, Long> product : value.products().entrySet()) {
            Range range = new Range(
                    product.getValue().doubleValue(), product.getValue().doubleValue());
            for (String symbol : product.getKey()) {
                range = range.times(range(symbol, assumed));
            }
            least += range.least();
            most += range.most();
        }
        return new Range(least, most);
    }

    private Range range(String symbol, Map<String, Range> assumed) {
        return assumed.getOrDefault(symbol, ranges.getOrDefault(symbol, ANY_INT));
    }

    /** Only a condition on a single symbol narrows a range. */
    private void narrow(Condition holds, Map<String, Range> narrowed) {
        Polynomial value = holds.value();
        value.products().forEach((product, factor) -> {
            if (value.products().size() == 1
                    && product.size() == 1
                    && Math.abs(factor) == 1
                    && holds.claim() != Condition.Claim.NOT_ZERO) {
                Range old = range(product.get(0), narrowed);
                boolean equal = holds.claim() == Condition.Claim.ZERO;
                double edge = -factor * (value.constant() + (equal ? 0.0 : 1.0));
                narrowed.put(
                        product.get(0),
                        new Range(
                                equal || factor < 0 ? Math.max(old.least(), edge) : old.least(),
                                equal || factor > 0 ? Math.min(old.most(), edge) : old.most()));
            }
        });
    }
}
