package io.github.agentmarkdown.spring.autoconfigure;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.util.ClassUtils;

/** What a native image must keep. The records that the endpoint shows are declared on their sections. */
final class AgentMarkdownRuntimeHints implements RuntimeHintsRegistrar {

    private static final List<String> RESOURCES = List.of(
            "io/github/agentmarkdown/**/*.txt",
            "io/github/agentmarkdown/**/*.js",
            "io/github/agentmarkdown/spring/actuate/internal/console/*",
            "com/vladsch/flexmark/util/sequence/entities.properties");

    /**
     * The classes that Caffeine loads by name for the options of the starter's caches, and those that reach their own
     * fields through handles. The published metadata for Caffeine does not apply to a relocated copy.
     */
    private static final List<String> CAFFEINE = List.of(
            "SSSMW", "PSMW", "SSMWW", "PSWMW", "BoundedBuffer", "BoundedBuffer$RingBuffer", "MpscGrowableArrayQueue");

    private static final String JTOKKIT = "com.knuddels.jtokkit.Encodings";

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {
        RESOURCES.forEach(hints.resources()::registerPattern);
        for (String name : CAFFEINE) {
            registerWithSuperclasses(
                    hints.reflection(),
                    ClassUtils.resolveClassName(Caffeine.class.getPackageName() + "." + name, classLoader));
        }
        if (ClassUtils.isPresent(JTOKKIT, classLoader)) {
            hints.reflection().registerTypeIfPresent(classLoader, JTOKKIT);
            hints.resources().registerPattern("com/knuddels/jtokkit/o200k_base.tiktoken");
        }
    }

    // Member by member, since the MemberCategory constants for fields differ between Spring 6 and 7.
    private static void registerWithSuperclasses(ReflectionHints hints, Class<?> leaf) {
        for (Class<?> type = leaf;
                type != null && type.getPackageName().equals(leaf.getPackageName());
                type = type.getSuperclass()) {
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                hints.registerConstructor(constructor, ExecutableMode.INVOKE);
            }
            for (Field field : type.getDeclaredFields()) {
                hints.registerField(field);
            }
        }
    }
}
