package dev.metagen.generator.unroll;

import com.github.javaparser.ast.Node;
import dev.metagen.generator.interpret.Deviation;
import dev.metagen.generator.interpret.Fidelity;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.spec.text.InputException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the message that refuses a method with deviations. It suggests only options that it has tried, since an option
 * may not help: a field that bounds a loop cannot become data, and a flag that becomes data opens branches that read
 * further fields.
 */
public final class Remedies {
    /** Past this many new parameters, a list of them helps nobody. */
    private static final int MAX_DATA = 64;

    /** A set of options with which the method can be unrolled. */
    private record Offer(Set<String> data, Set<String> frozen) {
        @Override
        public String toString() {
            return ((data.isEmpty() ? "" : "--data " + String.join(",", data))
                            + (frozen.isEmpty() ? "" : " --freeze " + String.join(",", frozen)))
                    .strip();
        }
    }

    private final Unroller unroller;
    private final List<Integer> sizes;
    private final Map<String, Deviation> listed = new LinkedHashMap<>();

    private Remedies(Unroller unroller, List<Integer> sizes) {
        this.unroller = unroller;
        this.sizes = sizes;
    }

    /** @param sizes all that the options must serve */
    public static InputException refusal(Unroller unroller, List<Integer> sizes, List<Deviation> found) {
        return new Remedies(unroller, sizes).refusal(found);
    }

    private InputException refusal(List<Deviation> found) {
        found.forEach(this::list);
        Optional<Offer> passing = search(true);
        Optional<Offer> accepting =
                search(false).filter(offer -> !offer.frozen().isEmpty());
        Node place = Objects.requireNonNullElse(
                found.get(0).place(), unroller.target().method().declaration());
        if (listed.values().stream().allMatch(Deviation::isState)) {
            return SourceUnit.error(place, Deviation.ofState(List.copyOf(listed.values())));
        }
        StringBuilder notes = new StringBuilder();
        listed.values().stream()
                .map(one -> "\n- " + (one.effect() + ". " + one.cause()).replaceAll("\\p{Cntrl}", " ") + ".")
                .distinct()
                .forEach(notes::append);
        passing.filter(offer -> !offer.data().isEmpty() && !Optional.of(offer).equals(accepting))
                .ifPresent(offer -> notes.append("\nTo pass the fields to the kernel as parameters, use ")
                        .append(offer));
        accepting.ifPresent(offer -> notes.append("\nIf your program does not depend on these differences, use ")
                .append(offer));
        if (passing.isEmpty() && accepting.isEmpty()) {
            notes.append("\nNo option helps here. Change the method, so that it takes what it needs as parameters.");
        }
        return SourceUnit.error(place, "A kernel could behave differently from this method.", notes.toString());
    }

    private void list(Deviation deviation) {
        listed.putIfAbsent(deviation.isState() ? deviation.path() : deviation.name(), deviation);
    }

    /** Adds options until no deviation is left at any size. */
    private Optional<Offer> search(boolean prefersData) {
        Offer offer = new Offer(new LinkedHashSet<>(), new LinkedHashSet<>());
        try {
            for (boolean grown = true; grown; ) {
                grown = false;
                for (int size : sizes) {
                    List<Deviation> left = unroller.with(offer.data(), offer.frozen())
                            .unroll(size, Fidelity.STRICT, false)
                            .findings()
                            .unaccepted();
                    left.forEach(this::list);
                    if (!left.isEmpty() && !extend(offer, left, size, prefersData)) {
                        return Optional.empty();
                    }
                    grown |= !left.isEmpty();
                }
            }
            return Optional.of(offer);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /**
     * Adds options for some deviations, and returns whether it added any. State can only become data, so it is handled
     * first.
     */
    private boolean extend(Offer offer, List<Deviation> left, int size, boolean prefersData) {
        int before = offer.data().size() + offer.frozen().size();
        left.stream()
                .filter(one -> one.isState() && !one.path().isEmpty())
                .forEach(state -> offer.data().add(state.path()));
        if (offer.data().size() + offer.frozen().size() > before) {
            return true;
        }
        left.stream()
                .filter(one -> !one.isState())
                .collect(Collectors.groupingBy(
                        Deviation::name, LinkedHashMap::new, Collectors.mapping(Deviation::path, Collectors.toList())))
                .forEach((name, paths) -> {
                    if (prefersData && canBeData(offer, paths, size)) {
                        offer.data().addAll(paths);
                    } else {
                        offer.frozen().add(name);
                    }
                });
        return offer.data().size() + offer.frozen().size() > before;
    }

    private boolean canBeData(Offer offer, List<String> paths, int size) {
        List<String> data = Stream.concat(offer.data().stream(), paths.stream()).toList();
        if (paths.contains("") || data.size() > MAX_DATA) {
            return false;
        }
        try {
            unroller.with(data, offer.frozen()).tryToRun(size);
            return true;
        } catch (InputException e) {
            return false;
        }
    }
}
