package dev.chancery.consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    @Test
    void runsUnpackedAnywhereAndThroughALink(@TempDir Path folder) throws Exception {
        Path home = unpack(Files.createDirectory(folder.resolve("my tools")));
        Path ccp = Files.createSymbolicLink(folder.resolve("ccp"), home.resolve("bin/ccp"));

        assertThat(Run.in(home.resolve("examples"), ccp, "solve", "energy.ccp", "energy.json")
                        .success())
                .startsWith("Optimal: yearlyCost");
        assertThat(Run.in(folder, ccp, "--version").success()).isEqualToIgnoringNewLines("ccp " + Run.VERSION);
    }

    @Test
    void everyLinkOfItsManualResolves(@TempDir Path folder) throws Exception {
        Links links = new Links(unpack(folder));
        assertThat(links.count()).isGreaterThan(100);
        assertThat(links.dead()).isEmpty();
    }

    private static Path unpack(Path place) throws Exception {
        String name = "ccp-" + Run.VERSION;
        Run.in(place, "tar", "xzf", Path.of("../cli/target", name + ".tar.gz").toAbsolutePath())
                .success();
        return place.resolve(name);
    }
}
