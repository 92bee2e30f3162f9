package dev.chancery.consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
    @Test
    void everyLinkOfTheRepositoryResolves() throws IOException {
        Links links = new Links(Path.of(".."));
        assertThat(links.count()).isGreaterThan(100);
        assertThat(links.dead()).isEmpty();
    }

    @Test
    void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
        Path docs = Files.createDirectory(folder.resolve("docs"));
        Files.createDirectory(folder.resolve("target"));
        Files.writeString(docs.resolve("b.md"), "# Signs, in `Lp`\n## Twice\n## Twice\n```\n# Comment\n```\n");
        Files.writeString(folder.resolve("a.md"), """
                # Top
                [folder](docs), [heading](docs/b.md#signs-in-lp), [second](docs/b.md#twice-1), [here](#top),
                [site](https://example.org/none) and `[code](none)` are sound.

                | [file](c.md) | [case](docs/B.md) | [built](target) | [outside](..) |

                [no
                heading](docs/b.md#comment), [nor here](#twice) and ![picture](one.png)

                <img src="two.png">
                """);
        assertThat(new Links(folder).dead())
                .containsExactly(
                        "a.md: c.md",
                        "a.md: docs/B.md",
                        "a.md: target",
                        "a.md: ..",
                        "a.md: docs/b.md#comment",
                        "a.md: #twice",
                        "a.md: one.png",
                        "a.md: two.png");
    }
}
