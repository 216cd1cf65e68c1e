#include "ui/figures/bars.h"

#include "ui/common/text.h"

namespace invmass {

void drawBars(Panel& panel, const BarChart& chart, const ViewSettings& view, FigureContext& context) {
    const std::vector<Bar>& bars = chart.bars;
    constexpr double halfWidth = 0.36;
    constexpr std::size_t mostLabels = 7;
    const auto count = static_cast<double>(bars.size());
    // The last bar's label is far wider than one of many bars.
    panel.x.scale = {{-0.6, bars.size() > mostLabels ? 1.12 * count : count - 0.4}};
    panel.x.discrete = true;
    Extent extent{0, 0};
    Table table{{"part", chart.column}};
    for (const Bar& bar : bars) {
        const auto x = static_cast<double>(panel.x.categories.size());
        const double end = bar.start + bar.size;
        panel.x.categories << bar.category;
        panel.add({{},
                   {},
                   {bar.ink},
                   bar.isTotal ? Shape::Bar : Shape::PaleBar,
                   QPolygonF({{x - halfWidth, bar.start},
                              {x + halfWidth, bar.start},
                              {x + halfWidth, end},
                              {x - halfWidth, end}})});
        // Of labels that would overlap, only the first is drawn.
        if (bars.size() <= mostLabels || bar.isTotal)
            panel.labels.insert(bar.isTotal ? panel.labels.begin() : panel.labels.end(),
                                {{x, std::max(bar.start, end)},
                                 bar.label.isEmpty() ? printed(bar.size, 4) : bar.label,
                                 Qt::AlignHCenter | Qt::AlignBottom});
        extent.include(end);
        table.rows.push_back({bar.name, bar.size});
    }
    panel.y = resolvedAxis(panel.name, {.label = chart.axis, .switchable = false, .margin = 0.16},
                           view.plot(panel.name).y, extent, context.axes);
    panel.table = [table] { return table; };
    panel.probe = [bars, unit = chart.unit](QPointF place) {
        const Bar& bar = bars[std::clamp<long>(std::lround(place.x()), 0, std::ssize(bars) - 1)];
        return (bar.category + ":  " + printed(bar.size, 6) + unit + '\n' + bar.detail)
            .split('\n', Qt::SkipEmptyParts);
    };
}

} // namespace invmass
