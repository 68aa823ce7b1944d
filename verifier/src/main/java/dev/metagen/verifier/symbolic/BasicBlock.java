package dev.metagen.verifier.symbolic;

import static java.util.Objects.requireNonNull;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.run.Fault;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** One stretch of straight-line code: the places that it may read and write, and what it leaves in them. */
public final class BasicBlock {
    /** A cell of a named array. */
    public record Address(String array, Polynomial index) {
        @Override
        public String toString() {
            return array + "[" + index + "]";
        }
    }

    private final Terms terms;
    private final Map<Address, Term> inputs = new LinkedHashMap<>();
    private final Map<Address, Integer> outputs = new LinkedHashMap<>();
    private final Map<Address, Term> stored = new HashMap<>();
    private final BitSet storedOutputs = new BitSet();
    private final Set<String> storedArrays = new HashSet<>();
    private boolean overlaid;

    public BasicBlock(Terms terms) {
        this.terms = terms;
    }

    /** Inputs are numbered in the order of these calls. */
    public Term reads(Address address, DataType type) {
        Term input = terms.input(type, inputs.size());
        inputs.put(address, input);
        return input;
    }

    /** Lets this block read some inputs of a later one. Nothing may write them in between. */
    public void readsAheadOf(BasicBlock later, List<Address> addresses) {
        addresses.forEach(address -> inputs.put(address, requireNonNull(later.inputs.get(address))));
    }

    /** Outputs are numbered in the order of these calls. */
    public void writes(Address address) {
        outputs.put(address, outputs.size());
    }

    /** Lets the caller put each output in the place of the input that has its number. */
    public void allowInPlace() {
        overlaid = true;
    }

    /** The outputs that are chosen by number. The others count as 0. */
    public Formula formula(IntPredicate specified) {
        List<Term> results = new ArrayList<>();
        outputs.forEach((address, number) -> {
            Term result = stored.getOrDefault(address, inputs.get(address));
            if (result == null && specified.test(number)) {
                throw new Fault("never writes " + address);
            }
            results.add(result != null && specified.test(number) ? result : Term.of(0));
        });
        return new Formula(results);
    }

    /** What the place of each input holds now. */
    public List<Term> contents() {
        return inputs.entrySet().stream()
                .map(input -> stored.getOrDefault(input.getKey(), input.getValue()))
                .toList();
    }

    boolean hasStored() {
        return !stored.isEmpty();
    }

    public boolean hasStoredTo(String array) {
        return storedArrays.contains(array);
    }

    Term load(Address address) {
        Term value = stored.get(address);
        if (value != null) {
            return value;
        }
        Term input = inputs.get(address);
        if (input == null) {
            throw new Fault("reads " + address + ", which is not one of its inputs");
        }
        if (overlaid && storedOutputs.get((int) input.cell())) {
            throw new Fault("reads " + address + " after it has written the cell that may lie there");
        }
        return input;
    }

    void store(Address address, Term value) {
        Integer output = outputs.get(address);
        if (output == null) {
            throw new Fault("writes " + address + ", which is not one of its outputs");
        }
        storedOutputs.set(output);
        storedArrays.add(address.array());
        stored.put(address, value);
    }
}
