// The layout of the help. CLI11's own changes with its version, and the manual page and the shell's
// completion are made from this text.
#pragma once

#include <CLI/CLI.hpp>
#include <string>

namespace cli {

class PlainHelp : public CLI::Formatter {
 public:
  std::string make_help(const CLI::App* app, std::string name,
                        CLI::AppFormatMode /*mode*/) const override {
    std::string usage = "Usage: " + name + " [OPTIONS]";
    std::string arguments;
    for (const CLI::Option* option : app->get_options()) {
      if (!option->get_positional()) continue;
      usage += " " + make_option_usage(option);
      arguments += row(option->get_name(true), option->get_description());
    }
    std::string commands;
    for (const CLI::App* command : app->get_subcommands({}))
      commands += row(command->get_name(), command->get_description());
    std::string help =
        app->get_description() + "\n" + usage + (commands.empty() ? "\n" : " [COMMAND]\n");
    help += section("Arguments", arguments);
    for (const std::string& group : app->get_groups())
      help += section(group == "OPTIONS" ? "Options" : group, options_in(*app, group));
    return help + section("Commands", commands) + "\n" + app->get_footer() + "\n";
  }

 private:
  static std::string row(const std::string& name, const std::string& description) {
    constexpr std::size_t column = 30;
    const std::string start = "  " + name;
    const std::string gap = start.size() < column ? std::string(column - start.size(), ' ')
                                                  : "\n" + std::string(column, ' ');
    return start + gap + description + "\n";
  }

  /// A group without a title is hidden.
  static std::string section(const std::string& title, const std::string& rows) {
    return title.empty() || rows.empty() ? "" : "\n" + title + ":\n" + rows;
  }

  static std::string options_in(const CLI::App& app, const std::string& group) {
    std::string rows;
    for (const CLI::Option* option : app.get_options()) {
      if (option->get_positional() || option->get_group() != group) continue;
      const std::string value =
          option->get_expected_min() == 0 ? "" : " " + option->get_type_name();
      rows += row(option->get_name(false, true) + value, option->get_description());
    }
    return rows;
  }
};

}  // namespace cli
