package io.github.agentmarkdown.cli.internal.io;

import java.util.ResourceBundle;
import picocli.CommandLine.IVersionProvider;

/** The version that the build wrote into the jar. */
public final class Version implements IVersionProvider {

    public static final String NUMBER = ResourceBundle.getBundle(Version.class.getPackageName() + ".version")
            .getString("version");

    @Override
    public String[] getVersion() {
        return new String[] {"agent-markdown " + NUMBER};
    }
}
