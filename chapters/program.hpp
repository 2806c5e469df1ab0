// The entry point that the chapters' experiments share.
#pragma once

#include <exception>
#include <iostream>
#include <string>
#include <vector>

namespace hullbook {

/// Prints `run(words)`, or the error that stops it. Returns the exit status.
int print_result(const auto& run, const std::vector<std::string>& words) {
    try {
        std::cout << run(words) << '\n';
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}

}  // namespace hullbook
