package org.twip.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Writes the distribution's man page and shell completion, from the commands' own help. */
public final class Manuals {
  private final StringBuilder page = new StringBuilder();

  private Manuals() {}

  /** Writes both below the folder that is the one argument. */
  public static void main(String[] args) throws IOException {
    Path share = Path.of(args[0]);
    CommandLine twip = Commands.all();
    write(share.resolve("man/man1/twip.1"), new Manuals().manPage(twip));
    write(share.resolve("bash-completion/completions/twip"), AutoComplete.bash("twip", twip));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text.replace("\r\n", "\n"));
  }

  private String manPage(CommandLine twip) {
    UsageMessageSpec help = twip.getCommandSpec().usageMessage();
    request(".TH TWIP 1 \"\" \"twip " + Twip.version() + "\" \"User Commands\"");
    request(".SH NAME");
    text("twip - " + help.header()[0].toLowerCase(Locale.ROOT).replace(".", ""));
    request(".SH SYNOPSIS\n.B twip\n.I COMMAND\n.RI [ OPTIONS \"] [\" FILE ]");
    request(".SH DESCRIPTION");
    text(help.description());
    request(".SH COMMANDS");
    twip.getSubcommands().values().forEach(command -> describe(command.getCommandSpec()));
    request(".SH EXIT STATUS");
    help.exitCodeList().forEach(this::entry);
    request(".SH ENVIRONMENT");
    entry("JAVA_HOME", "The Java runtime, 17 or later. By default, java on the PATH.");
    entry("JAVA_OPTS, TWIP_OPTS", "Options for the runtime, such as -Xmx8g.");
    entry("TWIP_CACHE", "The folder for the class archive that speeds the start; empty for none.");
    return page.toString();
  }

  private void describe(CommandSpec command) {
    request(".SS twip " + command.name());
    text(command.usageMessage().header());
    text(command.usageMessage().description());
    for (ArgSpec argument : command.positionalParameters()) {
      entry(argument.paramLabel(), argument.description());
    }
    for (OptionSpec option : command.options()) {
      if (!option.hidden() && !option.usageHelp() && !option.versionHelp()) {
        String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
        entry(String.join(", ", option.names()) + value, option.description());
      }
    }
    request(".PP\nExamples:\n.nf");
    text(command.usageMessage().footer());
    request(".fi");
  }

  private void entry(String term, String... meaning) {
    request(".TP\n.B");
    text(term);
    text(meaning);
  }

  private void request(String roff) {
    page.append(roff).append('\n');
  }

  private void text(String... paragraphs) {
    for (String paragraph : paragraphs) {
      for (String line : paragraph.replace("%%", "%").split("%n", -1)) {
        page.append("\\&");
        line.codePoints().forEach(letter -> page.append(escape(letter)));
        page.append('\n');
      }
    }
  }

  private static String escape(int letter) {
    return switch (letter) {
      case '\\' -> "\\e";
      case '-' -> "\\-";
      case '\'' -> "\\(aq";
      case '^' -> "\\(ha";
      default -> letter < 0x80 ? Character.toString(letter) : "\\[u%04X]".formatted(letter);
    };
  }
}
