#include "core/events/cells/file_kind.h"

#include "core/errors.h"

#include <array>
#include <string>

namespace invmass {
namespace {

constexpr std::string_view uprootRecipe = R"(
import uproot, pandas
file = uproot.open("events.root")
tree = file[file.keys(filter_classname="TTree")[0]]
columns = {name: tree[name].array().tolist() for name in tree.keys(filter_name="*")}
pandas.DataFrame(columns).to_csv("events.csv", index=False))";

} // namespace

void refuseForeignFile(std::string_view start) {
    using namespace std::string_view_literals;
    constexpr auto signatures = std::to_array<std::pair<std::string_view, std::string_view>>({
        {"PK\x03\x04",
         translatable("a spreadsheet workbook or a zip archive (save the sheet as CSV, or unpack it)")},
        {"\xD0\xCF\x11\xE0",
         translatable("a spreadsheet workbook or other Office document (save the sheet as CSV)")},
        {"\x89PNG", translatable("a PNG picture")},
        {"\xFF\xD8\xFF", translatable("a JPEG picture")},
        {"GIF8", translatable("a GIF picture")},
        {"II*\0"sv, translatable("a TIFF picture")},
        {"%PDF", translatable("a PDF document")},
        {"\x1F\x8B", translatable("a gzip archive (unpack it first)")},
        {"\x89HDF", translatable("an HDF5 file (export its table as CSV)")},
        {"PAR1", translatable("a Parquet file (export its table as CSV)")},
        {"\x93NUMPY", translatable("a NumPy array (export it as CSV, with a header)")},
        {"HepMC::", translatable("a HepMC event record (export its final particles as CSV)")},
        {"<!DOCTYPE", translatable("a web page (download the CSV file that it links to)")},
        {"<!doctype", translatable("a web page (download the CSV file that it links to)")},
        {"<html", translatable("a web page (download the CSV file that it links to)")},
        {"<?xml", translatable("an XML document or SVG picture")},
        {"<svg", translatable("an SVG picture")},
        {"{", translatable("JSON, perhaps a scene")},
    });
    // An XML declaration or a generator's comment may come first.
    constexpr std::size_t preamble = 4096;
    if (start.substr(0, preamble).find("<LesHouchesEvents") != std::string_view::npos)
        refuseFile(phrase("the file is a Les Houches event file (export its final particles as CSV)"));
    if (start.starts_with("root\0"sv))
        throw InputError(
            phrase("the file is a ROOT file. These lines of Python, with uproot and pandas, save its "
                   "first tree as a CSV file that can be read:") +
            uprootRecipe);
    for (const auto& [signature, what] : signatures) {
        if (start.starts_with(signature))
            refuseFile(phrase("the file is %1").arg(phrase(what)));
    }
}

void refuseFile(const Message& problem) {
    throw InputError(refusalMessage(problem));
}

Message refusalMessage(const Message& problem) {
    return problem + ". " +
           phrase(
               "An event table is text (CSV) with a header that names px, py, pz or pt, eta, phi for 2 to 12 "
               "particles, such as px1,py1,pz1,px2,py2,pz2, and one event a row");
}

void refuseAsTable(std::string_view what) {
    refuseFile("the file " + verbatim(what));
}

} // namespace invmass
