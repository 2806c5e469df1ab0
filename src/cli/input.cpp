#include "cli/input.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <system_error>

#include "hullbook/io/error.hpp"
#include "hullbook/io/source.hpp"

namespace hullbook::cli {
namespace {

std::ifstream open(const std::string& file) {
    std::error_code error;
    if (std::filesystem::is_directory(file, error)) {
        fail_on(file, "this is a folder; name a file in it");
    }
    std::ifstream input(file, std::ios::binary);
    if (!input) {
        fail_on(file, std::generic_category().message(errno));
    }
    return input;
}

std::string about(const std::string& file, std::string_view words) {
    return fmt::format("{}: {}", file == "-" ? "standard input" : io::printable(file), words);
}

}  // namespace

void tell(std::ostream& notes, const std::string& file, std::string_view words) {
    notes << "hullbook: " << about(file, words) << '\n';
}

io::ReadOptions read_options(const std::string& file, const std::vector<std::string>& columns,
                             const ReadArguments& reading, std::ostream& notes) {
    return {.columns = columns,
            .numbers = reading.numbers,
            .skip_missing = reading.skip_missing,
            .on_note = [&](const std::string& words) { tell(notes, file, words); }};
}

void fail_on(const std::string& file, std::string_view cause) {
    throw std::runtime_error(about(file, cause));
}

void check_file_size(const std::string& file, const io::Limits& limits) {
    std::error_code error;
    if (const auto size = std::filesystem::file_size(file, error); file != "-" && !error) {
        io::check_size(size, limits, 1);
    }
}

void with_input(const std::string& file, const std::function<void(std::istream&)>& read,
                const io::Limits& limits) {
    try {
        if (file == "-") {
            read(std::cin);
        } else {
            std::ifstream input = open(file);
            check_file_size(file, limits);
            read(input);
        }
    } catch (const io::InputError& error) {
        fail_on(file, fmt::format("line {}: {}", error.line(), error.what()));
    }
}

}  // namespace hullbook::cli
