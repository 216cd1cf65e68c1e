#include "core/analysis/contours.h"

#include <array>
#include <map>

namespace invmass {
namespace {

/// The side of a cell: the row and column of its first corner, and whether it runs along the column.
using GridEdge = std::tuple<Eigen::Index, Eigen::Index, bool>;
using Links = std::multimap<GridEdge, GridEdge>;

Links crossingsOf(const Eigen::ArrayXXd& grid, double level) {
    Links links;
    for (Eigen::Index column = 0; column + 1 < grid.cols(); ++column) {
        for (Eigen::Index row = 0; row + 1 < grid.rows(); ++row) {
            const std::array above{grid(row, column) > level, grid(row, column + 1) > level,
                                   grid(row + 1, column + 1) > level, grid(row + 1, column) > level};
            if (above[0] == above[1] && above[1] == above[2] && above[2] == above[3])
                continue;
            const std::array<GridEdge, 4> sides{{{row, column, false},
                                                 {row, column + 1, true},
                                                 {row + 1, column, false},
                                                 {row, column, true}}};
            std::vector<GridEdge> crossed;
            for (std::size_t side = 0; side < 4; ++side) {
                if (above.at(side) != above.at((side + 1) % 4))
                    crossed.push_back(sides.at(side));
            }
            for (std::size_t i = 0; i < crossed.size(); ++i)
                links.emplace(crossed[i], crossed[i ^ 1U]);
        }
    }
    return links;
}

Eigen::Vector2d crossingPoint(const Eigen::ArrayXXd& grid, double level, const GridEdge& edge) {
    const auto [row, column, alongColumn] = edge;
    const double start = grid(row, column);
    const double along =
        (level - start) / ((alongColumn ? grid(row + 1, column) : grid(row, column + 1)) - start);
    return Eigen::Vector2d(column, row) +
           (alongColumn ? Eigen::Vector2d(0, along) : Eigen::Vector2d(along, 0));
}

/// Follows links from an edge for as long as there are any, and uses them up.
ContourLine follow(Links& links, GridEdge edge, const Eigen::ArrayXXd& grid, double level) {
    ContourLine line{crossingPoint(grid, level, edge)};
    for (auto link = links.find(edge); link != links.end(); link = links.find(edge)) {
        const GridEdge next = link->second;
        links.erase(link);
        auto back = links.lower_bound(next);
        while (back->second != edge)
            ++back;
        links.erase(back);
        edge = next;
        line.push_back(crossingPoint(grid, level, edge));
    }
    return line;
}

} // namespace

std::vector<ContourLine> contourLines(const Eigen::ArrayXXd& grid, double level) {
    Links links = crossingsOf(grid, level);
    std::vector<ContourLine> lines;
    while (!links.empty()) {
        const GridEdge start = links.begin()->first;
        const ContourLine oneWay = follow(links, start, grid, level);
        const ContourLine otherWay = follow(links, start, grid, level);
        ContourLine& line = lines.emplace_back(oneWay.rbegin(), oneWay.rend());
        line.insert(line.end(), otherWay.begin() + 1, otherWay.end());
    }
    return lines;
}

} // namespace invmass
