#include "cli/arguments.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <cmath>
#include <iostream>
#include <limits>

#include "cli/commands.hpp"
#include "cli/input.hpp"
#include "cli/lp_commands.hpp"
#include "hullbook/generate/distributions.hpp"
#include "hullbook/io/error.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"
#include "hullbook/io/write.hpp"
#include "hullbook/lp/solve.hpp"
#include "hullbook/planar/hull.hpp"
#include "hullbook/queries/bridges.hpp"
#include "hullbook/spatial/hull.hpp"

namespace hullbook::cli {
namespace {

constexpr std::uint64_t most_threads = 1024;

/// The names of a list of algorithms, formats or distributions.
std::vector<std::string> names_of(const auto&... lists) {
    std::vector<std::string> names;
    for (const auto& items : {lists...}) {
        for (const auto& item : items) {
            if (!io::is_among(item.name, names)) {
                names.emplace_back(item.name);
            }
        }
    }
    return names;
}

std::string unknown(std::string_view name, const std::vector<std::string>& known) {
    return fmt::format("{} is not one of: {}", io::excerpt(name), fmt::join(known, ", "));
}

CLI::Validator one_of(const std::vector<std::string>& names) {
    return {[names](const std::string& name) {
                return io::is_among(name, names) ? std::string() : unknown(name, names);
            },
            ""};
}

/// Left to itself, CLI11 would take -1 for a huge number and 010 for eight.
CLI::Validator whole_number(std::uint64_t least, std::uint64_t most) {
    return {[least, most](std::string& text) {
                const auto number = io::parse_count(text);
                if (!number || *number < least || *number > most) {
                    return fmt::format("{} is not a whole number from {} to {}", io::excerpt(text),
                                       least, most);
                }
                text = std::to_string(*number);
                return std::string();
            },
            ""};
}

std::vector<std::string> parse_columns(const std::string& list, std::size_t most) {
    std::vector<std::string> columns;
    for (const std::string_view column : io::tokens(list, ",")) {
        columns.emplace_back(io::trim(column));
    }
    const auto is_bad = [](const std::string& column) {
        return column.empty() || io::parse_count(column) == 0U;
    };
    if (columns.empty() || columns.size() > most || std::ranges::any_of(columns, is_bad)) {
        throw CLI::ValidationError(
            "--columns",
            io::excerpt(list) + " is not a short list of names or numbers from 1, as in 2,3");
    }
    return columns;
}

void add_seed(CLI::App& command, std::uint64_t& seed, const std::string& description) {
    command.add_option("--seed", seed, description)
        ->type_name("N")
        ->transform(whole_number(0, std::numeric_limits<std::uint64_t>::max()));
}

void add_reading(CLI::App& command, ReadArguments& reading) {
    command
        .add_option_function<std::string>(
            "--numbers",
            [&reading](const std::string& name) {
                reading.numbers = name == "decimal" ? io::Numbers::decimal : io::Numbers::doubles;
            },
            "decimal: 0.1 is one tenth; double: it is the nearest double (default double, but "
            "decimal for CPLEX LP, MPS, and cdd's integer and rational files)")
        ->type_name("NAME")
        ->check(one_of({"decimal", "double"}));
    command.add_flag("--skip-missing", reading.skip_missing,
                     "Leave out rows with an empty cell, NA, NaN or null, and say how many");
}

/// Adds FILE, the options for reading it, and --algorithm.
void add_input(CLI::App& command, auto& arguments, std::string_view content,
               std::size_t most_columns, const std::vector<std::string>& algorithms) {
    command
        .add_option("FILE", arguments.file,
                    fmt::format("The {}; - or nothing reads standard input", content))
        ->type_name("");
    command
        .add_option_function<std::string>(
            "--columns",
            [&arguments, most_columns](const std::string& list) {
                arguments.columns = parse_columns(list, most_columns);
            },
            "The columns to read, by name or by number from 1")
        ->type_name("A,B");
    add_reading(command, arguments.reading);
    command
        .add_option("--algorithm", arguments.algorithm,
                    fmt::format("One from 'hullbook algorithms' (default {})", arguments.algorithm))
        ->type_name("NAME")
        ->check(one_of(algorithms));
}

void add_format(CLI::App& command, std::string& format, const std::vector<std::string>& formats) {
    command
        .add_option("--format", format, fmt::format("{} (default text)", fmt::join(formats, ", ")))
        ->type_name("NAME")
        ->check(one_of(formats));
}

/// Adds an option whose value is finite numbers between commas.
CLI::Option* add_numbers(CLI::App& command, const std::string& name, QueryArguments& arguments,
                         const std::string& description) {
    const auto parse = [&arguments, name](const std::string& list) {
        for (std::size_t start = 0; start <= list.size();) {
            const std::size_t end = std::min(list.find(',', start), list.size());
            const std::string_view text =
                io::trim(std::string_view(list).substr(start, end - start));
            const auto number = io::parse_number(text);
            if (!number || !std::isfinite(*number)) {
                throw CLI::ValidationError(name, io::excerpt(text) +
                                                     " is not a finite number; "
                                                     "write numbers between commas, as in 1,-2.5");
            }
            arguments.numbers.push_back(*number);
            arguments.numerals.emplace_back(text);
            start = end + 1;
        }
    };
    return command.add_option_function<std::string>(name, parse, description);
}

void add_lp(CLI::App& app, QueryArguments& arguments) {
    CLI::App& lp = *app.add_subcommand("lp", "Solve a linear program in 1 to 8 variables");
    add_input(lp, arguments, "program", max_lp_variables + 1, names_of(lp_algorithms()));
    CLI::Option* most =
        add_numbers(lp, "--maximize", arguments, "The objective (default: all zeros)");
    CLI::Option* least = add_numbers(lp, "--minimize", arguments, "The same, to be made least");
    most->type_name("C1,C2,...")->excludes(least->type_name("C1,C2,..."));
    add_format(lp, arguments.format, {"text", "json"});
    lp.add_flag("--stats", arguments.stats, "Count the algorithm's operations");
    add_seed(lp, arguments.seed, "For random choices; the answer is the same (default 0)");
    lp.footer(
        "FILE is a table of rows 'a1 ... ad b', each meaning a.x <= b, or a file of\n"
        "CPLEX LP, MPS, cdd (.ine) or qhalf.\n"
        "Rows count from 0. Among optimal points, the one with the least |x1|, then |x2|, ... "
        "stands.\n\n"
        "Example: printf '1 2 4\\n3 1 6\\n' | hullbook lp --maximize 1,1");
    lp.callback([&arguments, least] {
        arguments.minimize = least->count() > 0;
        run_lp(arguments, std::cout);
    });
}

void add_bridges(CLI::App& app, QueryArguments& arguments) {
    CLI::App& bridges =
        *app.add_subcommand("bridges", "Find the edges of the upper hull over given x");
    add_input(bridges, arguments, "points", 3, names_of(bridge_algorithms()));
    add_numbers(bridges, "--at", arguments, "The values of x")->type_name("X1,X2,...")->required();
    add_format(bridges, arguments.format, {"text", "json"});
    bridges.add_flag("--stats", arguments.stats, "Count the algorithm's operations");
    add_seed(bridges, arguments.seed, "For random choices; the answer is the same (default 0)");
    bridges.footer(
        "FILE is read as by 'hull'. The edge over X runs from u to v, with u.x <= X < v.x.\n\n"
        "Example: hullbook generate disc -n 1000 | hullbook bridges --at -0.5,0,0.5");
    bridges.callback([&] { run_bridges(arguments, std::cout); });
}

void add_hull(CLI::App& app, HullArguments& arguments) {
    CLI::App& hull = *app.add_subcommand("hull", "Compute the convex hull of a file of points");
    add_input(hull, arguments, "points", max_hull_dimension + 1,
              names_of(planar_algorithms(), spatial_algorithms()));
    add_format(hull, arguments.format, names_of(io::output_formats()));
    hull.add_flag("--boundary", arguments.boundary, "List the points on edges and faces too");
    hull.add_flag("--triangulate", arguments.triangulate, "Cut each face into triangles");
    hull.add_flag("--stats", arguments.stats, "Count the algorithm's operations");
    add_seed(hull, arguments.seed, "For random choices; the hull is the same (default 0)");
    hull.add_option("--threads", arguments.threads, "The most threads to use (default 1)")
        ->type_name("N")
        ->transform(whole_number(1, most_threads));
    hull.add_option("--max-facets", arguments.max_facets,
                    "The most facets to make (default 10 million in 3D, 2 million above)")
        ->type_name("N")
        ->transform(whole_number(1, 1'000'000'000));
    hull.footer(
        "FILE may be plain columns, CSV, TSV, (x, y) tuples, WKT, GeoJSON, a JSON or pasted "
        "array,\n"
        "npy, Qhull's or cdd's points, XYZ, PCD, OFF, OBJ, PLY or STL.\n"
        "Points have 2 to 8 coordinates, and indices count them from 0.\n"
        "In the plane, vertices run counter-clockwise from the least.\n\n"
        "Example: hullbook hull towns.csv --columns lon,lat --format geojson");
    hull.callback([&] { run_hull(arguments, std::cout, std::cerr); });
}

void add_generate(CLI::App& app, GenerateArguments& arguments) {
    CLI::App& generate = *app.add_subcommand("generate", "Write random points, one to a line");
    generate.add_option("NAME", arguments.distribution, "One of the distributions below")
        ->type_name("")
        ->required()
        ->check(one_of(names_of(planar_distributions(), spatial_distributions())));
    generate.add_option("-n", arguments.count, "How many points")
        ->type_name("N")
        ->required()
        ->transform(whole_number(0, max_generated_points));
    add_seed(generate, arguments.seed, "One seed always gives the same points (default 0)");
    std::string footer = "Distributions:";
    for (const auto& family : {planar_distributions(), spatial_distributions()}) {
        for (const auto& [name, description] : family) {
            footer += fmt::format("\n  {:<12}{}", name, description);
        }
    }
    generate.footer(footer);
    generate.callback([&] { run_generate(arguments, std::cout); });
}

/// Says what is wrong with the command line, and where to read more.
void explain(CLI::App& app, const std::exception& error) {
    const auto chosen = app.get_subcommands();
    std::string cause = io::printable(error.what());
    if (chosen.empty()) {
        std::vector<std::string> commands;
        for (const CLI::App* command : app.get_subcommands([](CLI::App*) { return true; })) {
            commands.push_back(command->get_name());
        }
        cause = app.remaining().empty()
                    ? fmt::format("name a command: {}", fmt::join(commands, ", "))
                    : unknown(app.remaining().front(), commands);
    }
    std::cerr << fmt::format("hullbook: {}\nSee 'hullbook {}--help'.\n", cause,
                             chosen.empty() ? "" : chosen.front()->get_name() + ' ');
}

}  // namespace

Status run(int argc, const char* const* argv) {
    CLI::App app("Exact convex hulls and linear programs.", "hullbook");
    app.set_version_flag("--version", "hullbook " HULLBOOK_VERSION);
    app.require_subcommand(1);
    HullArguments hull;
    GenerateArguments generate;
    QueryArguments lp;
    lp.algorithm = LpOptions().algorithm;
    QueryArguments bridges;
    bridges.algorithm = BridgeOptions().algorithm;
    add_hull(app, hull);
    add_lp(app, lp);
    add_bridges(app, bridges);
    add_generate(app, generate);
    app.add_subcommand("algorithms", "List the algorithms, their bounds and their chapters")
        ->callback([] { run_algorithms(std::cout); });
    app.footer(
        "Example: hullbook generate disc -n 1000 | hullbook hull --format svg > disc.svg\n"
        "Exit status: 0 an answer, 1 bad input, 2 bad usage.");
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {  // for help, or the version
        app.exit(request);
    } catch (const CLI::ParseError& error) {
        explain(app, error);
        return bad_usage;
    } catch (const UsageError& error) {
        explain(app, error);
        return bad_usage;
    }
    return answered;
}

}  // namespace hullbook::cli
