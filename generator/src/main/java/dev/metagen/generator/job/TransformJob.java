package dev.metagen.generator.job;

import dev.metagen.generator.Option;
import dev.metagen.generator.catalogue.Algorithm;
import dev.metagen.generator.catalogue.Choices;
import dev.metagen.generator.catalogue.Descriptions;
import dev.metagen.generator.catalogue.Modulus;
import dev.metagen.generator.catalogue.Recipe;
import dev.metagen.generator.catalogue.Templates;
import dev.metagen.generator.catalogue.TransformGraphs;
import dev.metagen.generator.emit.Computation;
import dev.metagen.generator.emit.Kernel;
import dev.metagen.generator.emit.KernelClass;
import dev.metagen.generator.emit.Naming;
import dev.metagen.generator.loops.LoopClass;
import dev.metagen.generator.loops.LoopForm;
import dev.metagen.generator.options.Forms;
import dev.metagen.generator.options.Options;
import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.text.Keyword;
import dev.metagen.spec.transform.Arrangement;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Form;
import dev.metagen.spec.transform.Indices;
import dev.metagen.spec.transform.Layout;
import dev.metagen.spec.transform.Order;
import dev.metagen.spec.transform.Size;
import dev.metagen.spec.transform.Transform;
import dev.metagen.spec.transform.Variant;
import dev.metagen.verifier.Verifier;
import dev.metagen.verifier.Workers;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The kernels of a built-in transform. */
public final class TransformJob implements Job {
    /** Put before the name of a transform, this asks for the kernels that are bundled with the runtime. */
    private static final String BUNDLED_MARK = "internal-kernel:";

    /** The heap that one routine may take for each point, most of it in the compiler. */
    private static final long BYTES_PER_POINT = 200_000;

    private final Options options;
    private final Supplier<Templates> templates;
    private final Transform transform;
    private final String name;
    private final Recipe recipe;
    private final List<DataType> types;
    private final List<String> methods;

    /** All but the size and the root. */
    private final KernelSpec pattern;

    private final Choices choices;
    private final Forms forms;
    private final List<Size> sizes;

    public TransformJob(Options options, Supplier<Templates> templates) {
        this.options = options;
        this.templates = templates;
        transform = Keyword.parse(
                "transform",
                options.text(Option.TRANSFORM, "").replaceFirst("^" + BUNDLED_MARK, ""),
                Transform.values());
        name = transform.keyword();
        recipe = Recipe.of(transform);
        refuseForeignOptions();
        Variant variant = options.choice(Option.VARIANT, name, transform.variants());
        types = options.choices(Option.TYPE, name, recipe.types(variant));
        methods = methods();
        DataType last = types.get(types.size() - 1);
        pattern = new KernelSpec(
                transform,
                variant,
                Size.of(1),
                options.choice(Option.NORM, name + " on " + last.keyword(), recipe.norms(variant, last)),
                sign(),
                arrangement(),
                transform == Transform.NTT ? new Modulus(options.number(Option.MODULUS, Modulus.DEFAULT)).value() : 0,
                0,
                false,
                Form.STRAIGHT,
                (transform == Transform.NTT || transform == Transform.WALSH)
                        && types.stream().anyMatch(type -> !type.isFloating()));
        options.refuseIf(!last.isFloating(), "to " + last.keyword() + " data", Option.FMA, Option.VECTOR);
        options.refuseIf(
                pattern.layout() == Layout.INTERLEAVED, "to the interleaved layout, only to split", Option.VECTOR);
        options.refuseIf(methods.equals(List.of("inverse")), "to the inverse", Option.NONZERO_INPUTS, Option.OUTPUTS);
        choices = new Choices(algorithms(), options.has(Option.FMA), options.has(Option.TRACE));
        forms = new Forms(options, pattern);
        sizes = forms.sizes(this::supports, sizeRule()).parse(options.required(Option.SIZES));
        sizes.forEach(this::spec);
        naming(sizes.get(0));
    }

    @Override
    public long bytes(Size size) {
        return Workers.Task.LEAST_BYTES
                + size.points()
                        * (forms.of(size) == Form.LOOPS
                                ? Verifier.BYTES_PER_POINT
                                : BYTES_PER_POINT * types.size() * methods.size());
    }

    @Override
    public boolean isForRuntime() {
        return options.text(Option.TRANSFORM, "").startsWith(BUNDLED_MARK);
    }

    @Override
    public List<Size> sizes() {
        return sizes;
    }

    /** The keywords of the algorithms that may be asked for. */
    public List<String> algorithmsFor(Size size) {
        return choices.algorithms().stream()
                .filter(algorithm -> forms.of(size) == Form.STRAIGHT
                        && size.lengths().stream().allMatch(algorithm.lengths()::test))
                .map(Algorithm::keyword)
                .toList();
    }

    @Override
    public List<Kernel> kernels(Size size) {
        KernelSpec spec = spec(size);
        List<Routine> routines = types.stream()
                .flatMap(type -> methods.stream().map(method -> new Routine(method, type)))
                .toList();
        if (spec.form() == Form.LOOPS) {
            LoopForm loops = new LoopForm(templates.get(), spec, choices.fused());
            return List.of(LoopClass.print(
                    naming(size),
                    spec,
                    Descriptions.ofClass(spec, choices.fused()),
                    routines.stream().map(loops::program).toList()));
        }
        TransformGraphs graphs = new TransformGraphs(templates.get(), spec, choices);
        List<Computation> computations =
                routines.stream().map(graphs::computation).toList();
        return (options.has(Option.VECTOR) ? Stream.of(spec, spec.asVector()) : Stream.of(spec))
                .map(form -> KernelClass.print(
                        naming(size), form, Descriptions.ofClass(form, choices.fused()), choices.trace(), computations))
                .toList();
    }

    private Naming naming(Size size) {
        return options.naming(Keyword.camelCase(name), "generate " + name, size);
    }

    private void refuseForeignOptions() {
        String reason = "to " + name;
        options.refuseIf(
                true,
                "to a built-in transform",
                Stream.of(Option.values())
                        .filter(option -> !option.isForTransforms())
                        .toArray(Option[]::new));
        options.refuseIf(transform.variants().size() == 1, reason, Option.VARIANT);
        options.refuseIf(transform.layouts().size() == 1, reason, Option.LAYOUT);
        options.refuseIf(!transform.hasSign(), reason, Option.SIGN);
        options.refuseIf(transform != Transform.NTT, reason, Option.MODULUS, Option.ROOT);
        options.refuseIf(transform == Transform.MDCT, reason, Option.INPUT_ORDER, Option.OUTPUT_ORDER);
        options.refuseIf(
                transform == Transform.CONVOLUTION,
                reason,
                Option.NORM,
                Option.INPUT_ORDER,
                Option.OUTPUT_ORDER,
                Option.NONZERO_INPUTS,
                Option.OUTPUTS);
    }

    private List<String> methods() {
        boolean oneWay = transform == Transform.CONVOLUTION;
        List<String> known = oneWay ? List.of("both", "forward") : List.of("both", "forward", "inverse");
        String direction = Keyword.normalise(options.text(Option.DIRECTION, "both"));
        if (!known.contains(direction)) {
            throw Keyword.unknown("direction for " + name, direction, known);
        }
        return oneWay
                ? List.of("apply")
                : direction.equals("both") ? List.of("forward", "inverse") : List.of(direction);
    }

    private int sign() {
        return switch (options.text(Option.SIGN, "-1")) {
            case "-1", "-" -> -1;
            case "+1", "1", "+" -> 1;
            default -> throw Keyword.unknown("sign", options.text(Option.SIGN, ""), List.of("-1", "+1"));
        };
    }

    private Arrangement arrangement() {
        List<Order> orders = List.of(Order.values());
        return new Arrangement(
                options.choice(Option.LAYOUT, name, transform.layouts()),
                options.choice(Option.INPUT_ORDER, name, orders),
                options.choice(
                        Option.OUTPUT_ORDER, name, transform == Transform.REAL_FFT ? List.of(Order.NATURAL) : orders),
                indices(Option.NONZERO_INPUTS),
                indices(Option.OUTPUTS),
                options.has(Option.STRIDE));
    }

    private Indices indices(Option option) {
        return options.has(option) ? Indices.parse(options.list(option)) : Indices.ALL;
    }

    private List<Algorithm> algorithms() {
        List<Algorithm> all = recipe.algorithms(pattern);
        Algorithm best = new Algorithm("BEST", "", n -> true);
        Algorithm chosen = options.choice(
                Option.ALGORITHM,
                name,
                Stream.concat(Stream.of(best), all.stream()).toList());
        return chosen.equals(best) ? all : List.of(chosen);
    }

    private boolean isReordered() {
        return pattern.arrangement().inputOrder() != Order.NATURAL
                || pattern.arrangement().outputOrder() != Order.NATURAL;
    }

    private boolean supports(Size size) {
        return choices.supports(size)
                && (recipe.separable || !size.isMatrix())
                && (!isReordered() || (!size.isMatrix() && Integer.bitCount(size.points()) == 1));
    }

    private String sizeRule() {
        return name + " takes " + recipe.lengths + (recipe.separable ? "." : ", in one dimension.")
                + (choices.algorithms().size() < recipe.algorithms(pattern).size()
                        ? " The algorithm " + choices.algorithms().get(0).keyword()
                                + " takes only some of those; best takes all."
                        : "")
                + (isReordered() ? " An order other than natural needs a power of two, in one dimension." : "");
    }

    private KernelSpec spec(Size size) {
        int n = size.points();
        requireBelow(
                Option.NONZERO_INPUTS,
                pattern.arrangement().nonzeroInputs(),
                pattern.sized(size, 0).samples(),
                size);
        requireBelow(
                Option.OUTPUTS, pattern.arrangement().outputs(), transform == Transform.REAL_FFT ? n / 2 + 1 : n, size);
        if (transform != Transform.NTT) {
            return pattern.sized(size, 0).in(forms.of(size));
        }
        Modulus modulus = new Modulus(pattern.modulus());
        return pattern.sized(
                size,
                options.has(Option.ROOT)
                        ? modulus.rootOfOrder(options.number(Option.ROOT, 0), n)
                        : modulus.rootOfOrder(n));
    }

    private static void requireBelow(Option option, Indices indices, int elements, Size size) {
        if (!indices.isAll() && Collections.max(indices.chosen()) >= elements) {
            throw new InputException("The option " + option.keyword() + " names element "
                    + Collections.max(indices.chosen()) + ", but size " + size + " has only 0.." + (elements - 1)
                    + ". Shorten the list, or leave that size out.");
        }
    }
}
