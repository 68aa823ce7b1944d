package dev.metagen.verifier.spec;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.regex.Pattern;
import static java.nio.charset.StandardCharsets.UTF_8;

/** A fingerprint of Java sources, which comments and layout do not change. */
public final class SourceDigest {
    private static final int BYTES = 8;

    /** Comments and white space, or else a token. Quantifiers are possessive, so that no input is too long for the stack. */
    private static final Pattern PIECE = Pattern.compile(
            "(?<skipped>\\s++|//[^\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+\\*/)"
                    + "|\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'|[\\w$]++|\\+\\+|--|.",
            Pattern.DOTALL);

    private SourceDigest() {}

    public static String of(List<String> texts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (String text : texts) {
                Matcher piece = PIECE.matcher(text);
                while (piece.find()) {
                    if (piece.start("skipped") < 0) {
                        digest.update((piece.group() + " ").getBytes(UTF_8));
                    }
                }
            }
            return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
