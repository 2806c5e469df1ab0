#include "reading.hpp"

using namespace hullbook::io::test;

TEST_CASE("every vertex of every WKT type is a point") {
    check_all_give(
        two_points,
        {
            "POINT (1.5 -2)\nPOINT(3 4)\n",
            "  point(1.5 -2); point empty, Point (+3 4) # done",
            "LINESTRING (1.5 -2,\n 3 4)",
            "MULTIPOINT (1.5 -2, 3 4)",
            "MULTIPOINT ((1.5 -2), EMPTY, (3 4))",
            "POLYGON ((1.5 -2), (3 4))",
            "MULTILINESTRING ((1.5 -2, 3 4))",
            "MULTIPOLYGON (((1.5 -2)), ((3 4)))",
            "TIN (((1.5 -2, 3 4)))",
            "CURVEPOLYGON (COMPOUNDCURVE ((1.5 -2, 3 4)))",
            "GEOMETRYCOLLECTION (POINT (1.5 -2), GEOMETRYCOLLECTION (POLYGON EMPTY, POINT (3 4)))",
            "SRID=4326;LINESTRING (1.5 -2, 3 4)",
            "LINESTRING M (1.5 -2 9, 3 4 9)",
            "GEOMETRYCOLLECTIONM (POINT (1.5 -2 9), POINTM (3 4 9))",
        });
    check_all_give("", {"POINT EMPTY", "GEOMETRYCOLLECTION EMPTY\n", "POLYGON Z EMPTY"});
    CHECK(outcome("POINT ZM (1 2 3 4)", {{"x", "y"}}) == "(1, 2)");
}

TEST_CASE("words that only begin like WKT are labels") {
    check_all_give(two_points, {"point,x,y\nPoint 1,1.5,-2\nPointer (old),3,4\n",
                                "srid,x,y\n4326,1.5,-2\n4326,3,4\n"});
}

TEST_CASE("bad WKT is refused") {
    check_refused({
        {"POINT Z (1 2 3)", 1, "--columns 1,2"},
        {"POINT (1 2 3)", 1, "--columns 1,2"},
        {"POINT Z (1 2)", 1, "tag"},
        {"POINT (1,5 2,5)", 1, "needs 2 coordinates"},
        {"POINT (1 2, 3 4)", 1, "expected ')'"},
        {"POINT ()", 1, "expected a number"},
        {"LINESTRING (1 2,\n3 nan)", 2, "not finite"},
        {"LINESTRING (1 2,\n3 4", 2, "the text ends"},
        {"POINT (1 2)\nPIONT (3 4)", 2, "'PIONT (3 4)'"},
        {"POINT EMPTYISH", 1, "not a point"},
        {"CIRCULARSTRING (0 0, 1 1, 2 0)", 1, "arcs"},
    });
}

TEST_CASE("tuples are read") {
    check_all_give(two_points, {"(1.5, -2)\n(3, 4)\n", "(1.5,-2),(3,4),", "( 1.5 -2 ); (3 4)",
                                "[(1.5, -2), (3, 4)]", "[\n  (1.5, -2),\n  (3, 4),\n]\n",
                                "(x, y)\n(1.5, -2)\n(3, 4)\n"});
    check_refused({
        {"(1, 2)\n(1, 2, 3)", 2, "--columns"},
        {"(1, 2)\n(3, 4", 2, "the text ends"},
        {"(1, 2)\n3, 4", 2, "expected a point"},
        {"[(1, 2)", 1, "']'"},
        {"[(1, 2)] 3", 1, "nothing after"},
        {"(nan, nan)\n(1, 2)", 1, "not finite"},
    });
}

TEST_CASE("GeoJSON gives its coordinates and nothing else") {
    check_all_give(
        two_points,
        {
            R"({"type": "LineString", "coordinates": [[1.5, -2], [3, 4]]})",
            R"({"coordinates": [[[[1.5, -2, 9], [3, 4, 9]]], []], "type": "MultiPolygon"})",
            R"({"type": "FeatureCollection", "bbox": [7, 7, 8, 8], "features": [
              {"properties": {"x": 7, "y": 8, "coordinates": [7, 8], "a": [true, {"b": null}]},
               "geometry": {"type": "Point", "coordinates": [1.5, -2]}, "type": "Feature"},
              {"type": "Feature", "geometry": null, "properties": null, "x": 7, "y": 8},
              {"type": "Feature", "centre": {"type": "Point", "coordinates": [7, 8]},
               "geometry": {"type": "GeometryCollection", "geometries": [
                   {"type": "Point", "coordinates": []},
                   {"type": "MultiPoint", "coordinates": [[3, 4]]}]}}]})",
            R"({"type": "Point", "coordinates": [1.5, -2]}
               {"type": "Point", "coordinates": [3, 4]})",
            "\x1E{\"type\":\"Point\",\"coordinates\":[1.5,-2]}\n\x1E[3,4]\n",
        });
    check_all_give("", {R"({"type": "FeatureCollection", "features": []})", "[]"});
    check_refused({
        {R"({"coordinates": [1, 2]})", 1, "has none"},
        {R"({"type": "Circle", "coordinates": [1, 2]})", 1, "'Circle'"},
        {R"({"type": "Point"})", 1, "needs its 'coordinates'"},
        {R"({"type": "Point", "coordinates": "1 2"})", 1, "needs its 'coordinates'"},
        {R"({"type": "Feature", "coordinates": [1, 2]})", 1, "needs its 'geometry'"},
        {R"({"type": "Feature", "geometry": null, "coordinates": [1, 2]})", 1, "both"},
        {"{\"type\": \"Point\",\n\"coordinates\": [1]}", 2, "needs 2 coordinates"},
    });
}

TEST_CASE("JSON arrays hold pairs or objects") {
    check_all_give(
        two_points,
        {
            "[[1.5, -2], [3, 4]]",
            "[1.5, -2]\n[3, 4]\n",
            "```json\n// two\n[[1.5, -2], /* and */ [\"3\", 4]]\n```\n",
            R"([{"x": 1.5, "y": -2, "tags": [1, 2]}, {"y": 4, "x": "3", "seen": false}])",
            R"({"lat": -2, "lng": 1.5} {"lat": 4, "lng": 3})",
            R"([{"type": "Point", "x": 1.5, "y": -2}, [3, 4]])",
        });
    CHECK(outcome("[[1, 2, 3]]", {{"3", "1"}}) == "(3, 1)");
    CHECK(outcome(R"([{"a": 1, "b": 2, "c": 3}])", {{"c", "a"}}) == "(3, 1)");
    CHECK(outcome("[[18446744073709551617, 9007199254740993]]") ==
          outcome("18446744073709551617 9007199254740993"));
}

TEST_CASE("bad JSON is refused on its line") {
    check_refused({
        {"[[1, 2],\n[1, 2, 3]]", 2, "--columns 1,2"},
        {R"([{"x": 1, "y": 2, "z": 3}])", 1, "3D"},
        {R"([{"a": 1, "b": 2}])", 1, "--columns"},
        {"[{}]", 1, "neither GeoJSON"},
        {R"({"x": [1, 2], "y": [3, 4]})", 1, "not a number"},
        {"[{\"x\": 1,\n\"y\": null\n}]", 2, "missing value"},
        {"[[1, 2],\n[NaN, 2]]", 2, "'NaN' is not finite"},
        {"[[1, 2],\n[-Infinity, 2]]", 2, "not finite"},
        {"[[1, 2],\n[1, 1e999\n]]", 2, "overflows"},
        {"[[1, 2], []]", 1, "needs 2 coordinates"},
        {"[[1, 2], 3]", 1, "mixes"},
        {"[3, [1, 2]]", 1, "mixes"},
        {"[{\"x\": 1,\n}]", 2, "invalid JSON"},
        {"[[1, 2],\n[3", 2, "ends too soon"},
        {"[{\"name\": \"Caf\xE9\"}]", 1, "UTF-8"},
        {"[[1, 2]]\n3 4", 2, "expected a JSON object or array"},
    });
}
