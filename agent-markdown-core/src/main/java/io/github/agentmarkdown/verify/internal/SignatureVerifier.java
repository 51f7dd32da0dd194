package io.github.agentmarkdown.verify.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks a request's Web Bot Auth signatures, in time that is linear in its headers. It is thread-safe. */
public final class SignatureVerifier {

    /** Any client can make each signature cost a public-key operation. */
    private static final int MAX_SIGNATURES = 3;

    private final SignerDirectory signers;

    private final InstantSource clock;

    private final Duration clockSkew;

    private final Duration maxLifetime;

    /** Takes how far a signer's clock may be off, and how long a signature may claim to last. */
    public SignatureVerifier(SignerDirectory signers, InstantSource clock, Duration clockSkew, Duration maxLifetime) {
        this.signers = signers;
        this.clock = clock;
        this.clockSkew = clockSkew;
        this.maxLifetime = maxLifetime;
    }

    /** Returns the finding for a request, whatever its headers hold. */
    public SignatureCheck check(SignedRequest request) {
        try {
            NamedSigners named = NamedSigners.parse(request.headers().get("Signature-Agent"));
            Map<String, FieldValue> inputs = dictionary(request, "Signature-Input");
            // Other protocols sign requests too, so Web Bot Auth is expected only of one that names a signer.
            boolean expected =
                    !named.isEmpty() && (!inputs.isEmpty() || request.headers().get("Signature") != null);
            return inputs.entrySet().stream()
                    .filter(input -> SignatureInput.isWebBotAuth(input.getValue()))
                    .limit(MAX_SIGNATURES)
                    .map(input -> checkOne(input.getKey(), input.getValue(), named, request))
                    .min(Comparator.comparing(SignatureCheck::finding))
                    .orElse(new SignatureCheck(expected ? Finding.INCOMPLETE : Finding.UNSIGNED, null));
        } catch (Rejection rejection) {
            return new SignatureCheck(rejection.finding(), null);
        }
    }

    /** Whatever needs no key comes first, so that a faulty request starts no fetch. */
    private SignatureCheck checkOne(String label, FieldValue member, NamedSigners named, SignedRequest request) {
        String signer = null;
        try {
            SignatureInput input = SignatureInput.of(member);
            signer = ifKnown(named.signerOf(label, input));
            byte[] signature = signatureOf(label, request);
            Instant now = clock.instant();
            requireCurrent(input, now);
            byte[] base = SignatureBase.of(input, request);
            if (signer == null) {
                return new SignatureCheck(Finding.UNKNOWN_SIGNER, null);
            }
            Finding finding = signers.key(signer, input.keyId())
                    .filter(key -> key.isValidAt(now))
                    .map(key -> key.made(signature, base, input.algorithm()) ? Finding.VERIFIED : Finding.MISMATCH)
                    .orElse(Finding.UNKNOWN_KEY);
            return new SignatureCheck(finding, signer);
        } catch (Rejection rejection) {
            return new SignatureCheck(rejection.finding(), signer);
        }
    }

    private @Nullable String ifKnown(@Nullable String host) {
        return host != null && signers.knows(host) ? host : null;
    }

    private void requireCurrent(SignatureInput input, Instant now) throws Rejection {
        Rejection.unless(isWithin(clockSkew, input.expires(), now), Finding.EXPIRED);
        Rejection.unless(isWithin(clockSkew, now, input.created()), Finding.NOT_YET_VALID);
        Rejection.unless(isWithin(maxLifetime, input.created(), input.expires()), Finding.TOO_LONG_LIVED);
    }

    private static boolean isWithin(Duration limit, Instant from, Instant to) {
        return to.getEpochSecond() - from.getEpochSecond() <= limit.toSeconds();
    }

    private static byte[] signatureOf(String label, SignedRequest request) throws Rejection {
        FieldValue member = dictionary(request, "Signature").get(label);
        if (member != null && member.value() instanceof byte[] signature) {
            return signature;
        }
        throw new Rejection(member == null ? Finding.INCOMPLETE : Finding.MALFORMED);
    }

    private static Map<String, FieldValue> dictionary(SignedRequest request, String header) throws Rejection {
        return FieldParser.dictionary(Objects.toString(request.headers().get(header), ""));
    }
}
