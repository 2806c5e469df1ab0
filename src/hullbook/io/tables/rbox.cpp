#include "hullbook/io/tables/rbox.hpp"

#include "hullbook/io/tables/qhull.hpp"

namespace hullbook::io {

bool starts_rbox(std::string_view text) {
    const std::optional<QhullHeader> header = qhull_header(text);
    return header && !header->may_be_row;
}

void read_rbox(Source& source, Collector& collector) {
    read_qhull_rows(source, qhull_header(source.peek()).value_or(QhullHeader{2}), collector);
}

}  // namespace hullbook::io
