/// \file
/// Opening the file that a command names, and blaming it for what is wrong.
#pragma once

#include <functional>
#include <istream>
#include <ostream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "hullbook/io/options.hpp"

namespace hullbook::cli {

/// A command line that can be seen to be wrong only once the input is known.
struct UsageError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// How to read, for every command that does.
struct ReadArguments {
    io::Numbers numbers = io::Numbers::by_format;  ///< As in io::ReadOptions.
    bool skip_missing = false;                     ///< Likewise.
};

/// Writes a line about the file on `notes`.
void tell(std::ostream& notes, const std::string& file, std::string_view words);

/// Options for a reader of the file that tells its notes. The arguments must outlive them.
io::ReadOptions read_options(const std::string& file, const std::vector<std::string>& columns,
                             const ReadArguments& reading, std::ostream& notes);

/// \throws std::runtime_error that names the file and the cause.
[[noreturn]] void fail_on(const std::string& file, std::string_view cause);

/// Passes the file, or standard input for `-`, to `read`.
/// \throws std::runtime_error with a whole message, if it cannot be opened or `read` refuses it.
void with_input(const std::string& file, const std::function<void(std::istream&)>& read,
                const io::Limits& limits = {});

/// Refuses a file that is over the limit. A pipe has no size yet, and is measured as it is read.
/// \throws io::InputError on the first line.
void check_file_size(const std::string& file, const io::Limits& limits);

}  // namespace hullbook::cli
