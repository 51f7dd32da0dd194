package io.github.agentmarkdown.convert.internal.normalize;

/** Bounds output that the page does not pay for with input, such as padding, indentation and resolved URLs. */
final class Allowance {

    private static final int PER_CHARACTER_OF_HTML = 4;

    private static final int FOR_ANY_PAGE = 64 * 1024;

    private long left;

    Allowance(int htmlLength) {
        this.left = (long) PER_CHARACTER_OF_HTML * htmlLength + FOR_ANY_PAGE;
    }

    /** Takes the characters if that many are left. */
    boolean spend(long characters) {
        if (characters > left) {
            return false;
        }
        left -= characters;
        return true;
    }

    long left() {
        return left;
    }

    void resetTo(long left) {
        this.left = left;
    }
}
