package dev.metagen.spec.transform;

import dev.metagen.spec.text.Fields;
import dev.metagen.spec.text.Keyword;
import java.util.List;

/**
 * Where a transform's elements lie, and which of them matter. Input and output are those of the forward direction.
 *
 * @param nonzeroInputs the others count as zero in the forward direction
 * @param outputs the others are unspecified in the forward direction
 * @param strided whether there are overloads with a stride
 */
public record Arrangement(
        Layout layout, Order inputOrder, Order outputOrder, Indices nonzeroInputs, Indices outputs, boolean strided) {
    public static Arrangement of(Layout layout) {
        return new Arrangement(layout, Order.NATURAL, Order.NATURAL, Indices.ALL, Indices.ALL, false);
    }

    public boolean isPruned() {
        return !nonzeroInputs.isAll() || !outputs.isAll();
    }

    public Fields fields() {
        return new Fields()
                .unless(Layout.REAL, "layout", layout)
                .unless(Order.NATURAL, "input-order", inputOrder)
                .unless(Order.NATURAL, "output-order", outputOrder)
                .unless(Indices.ALL, "nonzero-inputs", nonzeroInputs)
                .unless(Indices.ALL, "outputs", outputs)
                .unless(false, "stride", strided);
    }

    public static Arrangement from(Fields fields, Transform transform) {
        List<Layout> layouts = transform.layouts();
        return new Arrangement(
                layouts.size() == 1 ? Layout.REAL : Keyword.parse("layout", fields.text("layout"), layouts),
                fields.has("input-order") ? fields.keyword("input-order", Order.values()) : Order.NATURAL,
                fields.has("output-order") ? fields.keyword("output-order", Order.values()) : Order.NATURAL,
                fields.has("nonzero-inputs") ? Indices.parse(fields.text("nonzero-inputs")) : Indices.ALL,
                fields.has("outputs") ? Indices.parse(fields.text("outputs")) : Indices.ALL,
                fields.has("stride"));
    }
}
