#include "hullbook/io/text/foreign.hpp"

#include <algorithm>
#include <string>

#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

using namespace std::string_view_literals;

/// A file is of this format if it starts with `start`, and has `inside` soon after.
struct Mark {
    std::string_view start;
    std::string_view inside;
    std::string_view description;
};

constexpr std::string_view workbook = "an Excel workbook (xlsx or xls); save the sheet as CSV";
constexpr std::string_view gltf =
    "a glTF scene; import it in Blender, and export it as OBJ, PLY or STL";
constexpr std::string_view vtk =
    "a VTK file; convert it with 'meshio convert IN out.ply', or save it from ParaView as CSV";
constexpr std::string_view r_data = "a file of R (RDS or RData); load it there, and use write.csv";
constexpr std::string_view utf32 = "UTF-32; save it as UTF-8";
constexpr std::string_view blender = "a Blender file; open it, and export it as OBJ, PLY or STL";
constexpr std::string_view fbx = "an FBX scene; import it in Blender, and export it as OBJ or PLY";
constexpr std::string_view picture = "a picture, which has pixels and no points; save them as CSV";
constexpr std::string_view tiff =
    "a TIFF picture or raster; convert a raster with 'gdal_translate -of XYZ IN out.xyz'";
constexpr std::string_view pickle =
    "a Python pickle; load it there, and use numpy.save or DataFrame.to_csv";
constexpr std::string_view nmea =
    "an NMEA log, in degrees and minutes; convert it with "
    "'gpsbabel -t -i nmea -f IN -o unicsv -F out.csv'";
constexpr std::string_view porta =
    "a file for PORTA; write its points one a line, or its inequalities in the CPLEX LP format, "
    "with every variable free";

// The first that fits stands. A mark of plain letters needs a zero byte too, since text has none.
constexpr Mark byte_marks[] = {
    {"PK\3\4", ".npy", "a NumPy archive (npz); unzip it, and read one of the npy files inside"},
    {"PK\3\4", "xl/", workbook},
    {"PK\3\4", "opendocument", "an OpenDocument spreadsheet (ods); save the sheet as CSV"},
    {"PK\3\4", ".kml", "KMZ, which is zipped KML; convert it with 'ogr2ogr out.geojson IN'"},
    {"PK\3\4", "3D/", "a 3MF model; open it in a slicer or MeshLab, and export it as STL"},
    {"PK\3\4", "", "a zip archive or a spreadsheet (xlsx); unzip it, or save it as CSV"},
    {"\xD0\xCF\x11\xE0", "", workbook},
    {"\x1F\x8B", "", "compressed with gzip; pass it through zcat, or if it is R's, use write.csv"},
    {"BZh", "1AY&SY", "compressed with bzip2; pass it through bzcat"},
    {"\xFD\x37zXZ", "", "compressed with xz; pass it through xzcat"},
    {"\x28\xB5\x2F\xFD", "", "compressed with zstd; pass it through zstdcat"},
    {"7z\xBC\xAF", "", "a 7z archive; unpack it with '7z x'"},
    {"", "\0ustar"sv, "a tar archive; unpack it with 'tar xf'"},
    {"%PDF-", "", "a PDF document; save the points as text"},
    {"\xFF\xFE\0\0"sv, "", utf32},
    {"\0\0\xFE\xFF"sv, "", utf32},
    {"LASF", "\0"sv,
     "a LAS or LAZ point cloud; convert it with 'las2txt -i IN -o out.xyz -parse xyz', or save "
     "it from CloudCompare as PLY"},
    {"ASTM-E57", "", "an E57 scan; save it from CloudCompare as PLY"},
    {"\0\0\x27\x0A"sv, "", "an ESRI shapefile; convert it with 'ogr2ogr out.geojson IN.shp'"},
    {"SQLite format 3\0"sv, "",
     "a GeoPackage or SQLite database; convert a layer with 'ogr2ogr out.geojson IN LAYER'"},
    {"fgb\3", "", "FlatGeobuf; convert it with 'ogr2ogr out.geojson IN'"},
    {"PAR1\x15", "", "a Parquet table; convert it with pandas.read_parquet(IN).to_csv('out.csv')"},
    {"PAR1", "\0"sv, "a Parquet table; convert it with pandas.read_parquet(IN).to_csv('out.csv')"},
    {"ARROW1\0"sv, "", "an Arrow or Feather table; use pandas.read_feather(IN).to_csv('out.csv')"},
    {"<stata_dta>", "", "a Stata table; convert it with pandas.read_stata(IN).to_csv('out.csv')"},
    {"$FL2", "", "an SPSS table; convert it with pandas.read_spss(IN).to_csv('out.csv')"},
    {"MATLAB ", "MAT-file", "a MATLAB MAT-file; load it there, and use writematrix(P, 'out.csv')"},
    {"\x89HDF", "", "HDF5 or netCDF; load the array with h5py or xarray, and use numpy.save"},
    {"CDF\1", "", "netCDF; load the array with xarray, and use numpy.save"},
    {"CDF\2", "", "netCDF; load the array with xarray, and use numpy.save"},
    {"SIMPLE  =", "BITPIX", "a FITS file; read the table with astropy, and write it as CSV"},
    {"\x80\2", "", pickle},
    {"\x80\3", "", pickle},
    {"\x80\4", "", pickle},
    {"\x80\5", "", pickle},
    {"X\n\0\0\0"sv, "", r_data},
    {"RDX", "\nX\n", r_data},
    {"glTF", "\0"sv, gltf},
    {"BLENDER-v", "", blender},
    {"BLENDER_v", "", blender},
    {"BLENDER17-", "", blender},
    {"Kaydara FBX", "", fbx},
    {"DRACO", "\0"sv, "a Draco mesh; convert it with 'draco_decoder -i IN -o out.ply'"},
    {"# vtk DataFile", "", vtk},
    {"<?xml", "<VTKFile", vtk},
    {"<VTKFile", "", vtk},
    {"\x89PNG", "", picture},
    {"\xFF\xD8\xFF", "", picture},
    {"II*\0"sv, "", tiff},
    {"MM\0*"sv, "", tiff},
};

constexpr Mark text_marks[] = {
    {"# vtk DataFile", "", vtk},
    {"<", "<VTKFile", vtk},
    {"<", "<kml", "KML, a kind of XML; convert it with 'ogr2ogr out.geojson IN'"},
    {"<", "<gpx",
     "GPX, a kind of XML; convert it with 'ogr2ogr out.geojson IN tracks', or with waypoints or "
     "routes in place of tracks"},
    {"<", "opengis.net/gml", "GML, a kind of XML; convert it with 'ogr2ogr out.geojson IN'"},
    {"<", "<COLLADA", "COLLADA, a kind of XML; convert it with 'assimp export IN out.obj'"},
    {"; FBX ", "", fbx},
    {"$MeshFormat", "", "a Gmsh mesh; convert it with 'meshio convert IN out.ply'"},
    {"ISO-10303-21;", "", "a STEP model; open it in FreeCAD, and export it as STL"},
    {"#VRML", "", "a VRML scene; open it in MeshLab, and export it as PLY"},
    {"#usda", "", "a USD scene; import it in Blender, and export it as OBJ or PLY"},
    {"0\nSECTION\n", "", "a DXF drawing; convert it with 'ogr2ogr out.geojson IN'"},
    {"%%MatrixMarket", "",
     "a Matrix Market file; load it with scipy.io.mmread, make it dense, and use numpy.save"},
    {"ncols", "\nnrows", "an ESRI ASCII grid; convert it with 'gdal_translate -of XYZ IN out.xyz'"},
    {"NCOLS", "\nNROWS", "an ESRI ASCII grid; convert it with 'gdal_translate -of XYZ IN out.xyz'"},
    {"NAME", "\nNODE_COORD_SECTION",
     "a TSPLIB file; keep only the rows of NODE_COORD_SECTION, and pass --columns 2,3, or 2,3,4 "
     "in space"},
    {"DIM", "\nCONV_SECTION", porta},
    {"DIM", "\nINEQUALITIES_SECTION", porta},
    {"HEADER    ", "\nCOMPND", "a PDB structure; convert it with 'obabel IN -O out.xyz'"},
    {"MeshVersionFormatted", "", "a Medit mesh; convert it with 'meshio convert IN out.ply'"},
    {"$GP", "*", nmea},
    {"$GN", "*", nmea},
    {"version https://git-lfs", "", "a pointer of Git LFS; fetch the file with 'git lfs pull'"},
};

bool has_part(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

std::string_view first_fit(const auto& marks, std::string_view text) {
    const auto* mark = std::ranges::find_if(marks, [&](const Mark& known) {
        return text.starts_with(known.start) && has_part(text, known.inside);
    });
    return mark == std::end(marks) ? "" : mark->description;
}

/// A language in which programs are written, with a semicolon after each statement.
std::string_view modelling_language(std::string_view head) {
    for (std::string_view line : tokens(head, "\n")) {
        line = trim(line);
        const std::string start = lower(line.substr(0, 12));
        if (!has_part(line, ";") || line.starts_with('\\')) {
            continue;
        }
        if (start.starts_with("var ") && has_part(head, "imize ")) {
            return "a MathProg or AMPL model; convert it with 'glpsol --check -m IN --wlp out.lp'";
        }
        constexpr std::string_view goals[] = {
            "max:", "min:", "maximize:", "minimize:", "maximise:", "minimise:"};
        if (line.ends_with(';') &&
            std::ranges::any_of(goals,
                                [&](std::string_view goal) { return start.starts_with(goal); }) &&
            std::ranges::count(line, ';') == 1 && has_part(head, "=")) {
            return "in the LP format of lp_solve, not of CPLEX; convert it with "
                   "'lp_solve -parse IN -wfmps out.mps', and check the sense of the objective";
        }
    }
    return "";
}

/// Triangle and TetGen put four counts above numbered rows, and all would read as points in 4D.
std::string_view node_file(std::string_view head) {
    auto lines = tokens(head.substr(0, head.rfind('\n')), "\n");
    std::erase_if(lines, [](auto line) { return trim(line).empty() || is_comment(trim(line)); });
    const auto counts = tokens(lines.size() > 3 ? lines[0] : "", " \t");
    if (counts.size() != 4 || (counts[1] != "2" && counts[1] != "3")) {
        return "";
    }
    const auto count = [&](std::size_t i) { return parse_count(counts[i]).value_or(SIZE_MAX); };
    if (count(0) == SIZE_MAX || count(0) + 1 < lines.size() || count(2) > 100 || count(3) > 1) {
        return "";
    }
    const std::size_t first = tokens(lines[1], " \t")[0] == "0" ? 0 : 1;
    for (std::size_t i = 1; i < lines.size(); ++i) {
        const auto fields = tokens(lines[i], " \t");
        if (fields.size() != 1 + count(1) + count(2) + count(3) ||
            parse_count(fields[0]) != first + i - 1) {
            return "";
        }
    }
    return counts[1] == "2"
               ? "a node file of Triangle; remove its line of counts, and pass --columns 2,3"
               : "a node file of TetGen; remove its line of counts, and pass --columns 2,3,4";
}

}  // namespace

std::string_view foreign_bytes(std::string_view start) {
    return first_fit(byte_marks, start);
}

std::string_view foreign_text(std::string_view head) {
    head.remove_prefix(std::min(head.find_first_not_of(" \t\n"), head.size()));
    if (head.starts_with('{') && !has_part(head, "\"features\"")) {
        if (has_part(head, "\"componentType\"") ||
            (has_part(head, "\"asset\"") && has_part(head, "\"2.0\"") &&
             !has_part(head, "\"coordinates\""))) {
            return gltf;
        }
        if (has_part(head, "\"Topology\"") &&
            (has_part(head, "\"arcs\"") || has_part(head, "\"objects\""))) {
            return "TopoJSON; convert it with 'ogr2ogr out.geojson IN'";
        }
    }
    if (const std::string_view nodes = node_file(head); !nodes.empty()) {
        return nodes;
    }
    const std::string_view known = first_fit(text_marks, head);
    return known.empty() ? modelling_language(head) : known;
}

std::string_view advice_on_text(std::string_view text) {
    text = trim(text);
    const std::string_view hex = text.substr(text.starts_with("\\x") ? 2 : 0);
    if (hex.size() >= 42 &&
        (hex.starts_with("010") || hex.starts_with("01E") || hex.starts_with("01e") ||
         hex.starts_with("00")) &&
        hex.find_first_not_of("0123456789ABCDEFabcdef") == std::string_view::npos) {
        return "is a geometry in hexadecimal WKB; export ST_AsText of it";
    }
    if (text == "H-representation" || text == "V-representation") {
        return "starts a file of cdd, which needs a line 'begin', and under it the two sizes and "
               "'integer', 'rational' or 'real'";
    }
    const auto words = tokens(text, " \t,");
    const auto is_dots = [](std::string_view word) {
        return word == "..." || word == ".." || word == "\u2026" || word == "\u22EE";
    };
    const bool is_scale = words.size() == 2 && words[1] == "*" && is_number(words[0]);
    const bool is_block = (words.size() == 2 && words[0] == "Column" && parse_count(words[1])) ||
                          (words.size() == 4 && words[0] == "Columns" && words[2] == "through");
    if (is_scale) {
        return "is a factor for all the numbers that MATLAB prints under it; save them with "
               "writematrix";
    }
    if (is_block || std::ranges::any_of(words, is_dots) || has_part(text, "[,") ||
        has_part(text, "max.print")) {
        return "shows that this printout is cut short or folded; save the whole array, with "
               "numpy.save, to_csv, write.csv or writematrix";
    }
    return "";
}

}  // namespace hullbook::io
