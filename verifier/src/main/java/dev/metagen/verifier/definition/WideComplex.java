package dev.metagen.verifier.definition;

/** A complex number of about 32 digits. */
record WideComplex(Wide re, Wide im) {
    static WideComplex at(double[] cells, int element) {
        return new WideComplex(Wide.of(cells[2 * element]), Wide.of(cells[2 * element + 1]));
    }

    static WideComplex at(Wide[] cells, int element) {
        return new WideComplex(cells[2 * element], cells[2 * element + 1]);
    }

    WideComplex plus(WideComplex other) {
        return new WideComplex(re.plus(other.re), im.plus(other.im));
    }

    WideComplex minus(WideComplex other) {
        return new WideComplex(re.minus(other.re), im.minus(other.im));
    }

    WideComplex times(WideComplex other) {
        return new WideComplex(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    WideComplex conj() {
        return new WideComplex(re, im.negated());
    }
}
