#include "core/events/event_expansion.h"
#include "core/events/event_table.h"
#include "core/events/simulation.h"
#include "core/kinematics/species.h"
#include "core/text/number_format.h"
#include "tests/bench/benchmarks.h"

#include <fstream>

namespace invmass::bench {

/// In the layout and with the digits of CMS's dimuon files, which come to about 187 bytes a row.
void writeEventFile(const QString& path, int rows) {
    const double muon = speciesNamed("muon").mass;
    const EventBlock events = simulateEvents({.count = rows}).blocks.front();
    std::ofstream file(path.toStdString(), std::ios::binary);
    file << "Type,Run,Event,E1,px1,py1,pz1,pt1,eta1,phi1,Q1,E2,px2,py2,pz2,pt2,eta2,phi2,Q2,M\n";
    for (std::size_t row = 0; row < events.size(); ++row) {
        const auto pair = std::span(events.momenta).subspan(2 * row, 2);
        std::string line = "GT,140124," + std::to_string(1'007'912'007 + row);
        for (const ThreeVector& p : pair) {
            const double pt = p.head<2>().norm();
            for (const double value : {std::hypot(muon, p.norm()), p.x(), p.y(), p.z()})
                line += ',' + roundedText(value, 6);
            for (const double value : {pt, std::asinh(p.z() / pt), std::atan2(p.y(), p.x())})
                line += ',' + roundedText(value, 12);
            line += &p == pair.data() ? ",1" : ",-1";
        }
        file << line << ','
             << roundedText(expandEvent(pair, std::array<double, limits::particles>{muon, muon}).mExact, 6)
             << '\n';
    }
}

} // namespace invmass::bench
