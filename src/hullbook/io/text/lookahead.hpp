/// \file
/// Telling a binary format from text before either is read.
#pragma once

#include <algorithm>
#include <istream>
#include <streambuf>
#include <string>
#include <string_view>

#include "hullbook/io/error.hpp"

namespace hullbook::io {

/// Shows the first block of a stream without using it up, even if the stream is a pipe.
class Lookahead : public std::streambuf {
public:
    /// Reads from `input`, which must outlive this object.
    explicit Lookahead(std::istream& input) : input_(input) { fill(); }

    /// The first 64 KiB, as long as nothing has been read.
    [[nodiscard]] std::string_view start() const { return {eback(), egptr()}; }

private:
    void fill() {
        input_.read(block_.data(), std::ssize(block_));
        require_readable();
        setg(block_.data(), block_.data(), block_.data() + input_.gcount());
    }

    int_type underflow() override {
        fill();
        return gptr() == egptr() ? traits_type::eof() : traits_type::to_int_type(*gptr());
    }

    std::streamsize xsgetn(char* to, std::streamsize count) override {
        const std::streamsize held = std::min<std::streamsize>(count, egptr() - gptr());
        std::copy_n(gptr(), held, to);
        gbump(static_cast<int>(held));
        input_.read(to + held, count - held);
        require_readable();
        return held + input_.gcount();
    }

    void require_readable() const {
        if (input_.bad()) {
            throw InputError(1, "the input cannot be read");
        }
    }

    std::istream& input_;
    std::string block_ = std::string(1 << 16, '\0');
};

}  // namespace hullbook::io
