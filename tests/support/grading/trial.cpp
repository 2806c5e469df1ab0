#include "support/grading/trial.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <set>
#include <sstream>

namespace grading {
namespace {

std::string file_text(const std::string& path) {
    std::string text;
    if (std::FILE* file = std::fopen(path.c_str(), "rb")) {
        std::array<char, 4096> block{};
        while (const std::size_t count = std::fread(block.data(), 1, block.size(), file)) {
            text.append(block.data(), count);
        }
        std::fclose(file);
    }
    return text;
}

bool alike(const Part& a, const Part& b) {
    return a.name == b.name && a.shape.name == b.shape.name && a.shape.width == b.shape.width &&
           a.shape.resizable == b.shape.resizable && (a.shape.resizable || a.size() == b.size());
}

}  // namespace

std::optional<Case> read_case(const std::string& path) {
    static std::set<std::string> shape_names;  // a Shape does not own its name
    std::istringstream lines(file_text(path));
    Case input{};
    for (std::string name, rest; std::getline(lines, name) && std::getline(lines, rest);) {
        std::istringstream words(rest);
        std::string word;
        Part part{name, {}, {}};
        if (!(words >> word >> part.shape.width >> part.shape.resizable) || part.shape.width == 0) {
            return std::nullopt;
        }
        part.shape.name = *shape_names.insert(word).first;
        while (words >> word) {
            part.values.push_back(std::strtod(word.c_str(), nullptr));
        }
        input.parts.push_back(std::move(part));
    }
    return input.parts.empty() ? std::nullopt : std::optional(input);
}

Cases one_of_each_form(const Cases& cases) {
    Cases forms;
    for (const Case& input : cases) {
        if (std::ranges::none_of(forms, [&](const Case& form) {
                return std::ranges::equal(form.parts, input.parts, alike);
            })) {
            forms.push_back(input);
        }
    }
    return forms;
}

}  // namespace grading
