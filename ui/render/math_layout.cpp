#include "ui/render/math_layout.h"

#include "ui/language/language.h"
#include "ui/render/typeset.h"

#include <QCache>
#include <QFontMetricsF>
#include <QPainter>

#include <cmath>
#include <numeric>

namespace invmass {
namespace {

// In em. Every run counts as equally tall, so that no digit or letter changes the height of a line.
constexpr double runAscent = 0.72;
constexpr double runDescent = 0.22;
constexpr double mathAxis = 0.3; // the height of a minus sign

QFont fontOfRun(const MathStyle& style, bool italic) {
    QFont font = textFont(style.size, style.serif);
    font.setBold(style.bold);
    font.setItalic(italic);
    font.setKerning(false); // "11" must be as wide as "00"
    return font;
}

/// Without hinting, a width is in proportion to the size. All digits are equally wide.
double advanceOf(QString text, MathStyle style, bool italic) {
    constexpr int measuringSize = 1000;
    static QCache<QString, double> known(2000);
    const double scale = std::exchange(style.size, measuringSize) / double{measuringSize};
    std::replace_if(
        text.begin(), text.end(), [](QChar c) { return c >= '1' && c <= '9'; }, '0');
    const QString key = text + QChar(4 * int{style.serif} + 2 * int{style.bold} + int{italic});
    if (!known.contains(key))
        known.insert(key, new double(QFontMetricsF(fontOfRun(style, italic)).horizontalAdvance(text)));
    return scale * *known.object(key);
}

MathStyle scaledStyle(MathStyle style, double factor) {
    style.size = std::max(1, qRound(factor * style.size));
    return style;
}

/// From (0, −1) to (0, 1), for a bracket that opens to the right. x is in its widths.
QList<QPolygonF> bracketShape(QChar bracket) {
    if (QStringView(u"()").contains(bracket)) {
        QPolygonF arc;
        for (int step = -8; step <= 8; ++step)
            arc << QPointF(0.25 + 0.6 * std::pow(std::abs(step) / 8.0, 2.4), step / 8.0);
        return {arc};
    }
    if (QStringView(u"[]").contains(bracket))
        return {QList<QPointF>({{0.85, -1}, {0.35, -1}, {0.35, 1}, {0.85, 1}})};
    if (QStringView(u"{}").contains(bracket))
        return {QList<QPointF>({{0.95, -1},
                                {0.65, -0.96},
                                {0.55, -0.85},
                                {0.55, -0.15},
                                {0.45, -0.04},
                                {0.15, 0},
                                {0.45, 0.04},
                                {0.55, 0.15},
                                {0.55, 0.85},
                                {0.65, 0.96},
                                {0.95, 1}})};
    if (QStringView(u"⟨⟩").contains(bracket))
        return {QList<QPointF>({{0.85, -1}, {0.2, 0}, {0.85, 1}})};
    const auto bar = [](double x) { return QPolygonF({QPointF(x, -1), QPointF(x, 1)}); };
    return bracket == '|' ? QList<QPolygonF>{bar(0.5)} : QList<QPolygonF>{bar(0.3), bar(0.7)};
}

/// Lays out the parts of a formula that have one size and colour.
class MathSetter {
public:
    MathSetter(const MathStyle& style, std::optional<Ink> ink, bool isScript)
        : m_style(style), m_ink(ink), m_isScript(isScript) {}

    [[nodiscard]] MathLayout set(const Math& math) const {
        MathSetter own(math.small ? scaledStyle(m_style, 0.8) : m_style, math.ink ? math.ink : m_ink,
                       m_isScript);
        own.m_style.bold = m_style.bold || math.bold;
        MathLayout layout = math.room > 0 ? own.setInRoom(math) : own.setKind(math);
        if (!math.key.isEmpty())
            layout.keyedBoxes.emplace_back(math.key, layout.box().adjusted(0, -em(0.1), 0, em(0.1)));
        return layout;
    }

private:
    using Kind = Math::Kind;

    [[nodiscard]] double em(double length) const { return length * m_style.size; }

    void stroke(MathLayout& layout, const QPolygonF& points) const {
        layout.strokes.push_back({points, std::max(0.7, em(m_style.bold ? 0.07 : 0.05)), m_ink});
    }

    [[nodiscard]] MathLayout setKind(const Math& math) const {
        switch (math.kind) {
        case Kind::Row:
            return setRow(math.parts);
        case Kind::Scripts:
            return setScripts(math);
        case Kind::Fraction:
            return setFraction(math);
        case Kind::Root:
            return setRoot(set(math.parts[0]));
        case Kind::Brackets:
            return setBrackets(math);
        case Kind::Accent:
            return setAccent(math);
        case Kind::Frame:
            return setFrame(set(math.parts[0]));
        case Kind::Table:
            return setTable(math);
        default:
            return setRun(math.kind == Kind::Number ? withDecimalSign(math.text) : math.text, math.italic);
        }
    }

    [[nodiscard]] MathLayout setRun(const QString& typed, bool italic = false) const {
        const QString text = withoutControls(typed).replace(' ', QChar::Nbsp);
        // A slanted capital leans into what follows it.
        const double lean = italic && text.back().isUpper() ? em(0.05) : 0;
        return {advanceOf(text, m_style, italic) + lean,
                em(runAscent),
                em(runDescent),
                {{{}, text, m_style, italic, m_ink}}};
    }

    [[nodiscard]] MathLayout setInRoom(const Math& math) const {
        const double width = em(math.room);
        MathLayout contents = setKind(math);
        // It is as tall in smaller type.
        MathLayout layout{width, std::max(em(1), contents.ascent), std::max(em(0.3), contents.descent)};
        if (contents.width > width)
            contents = layOutWithin({.parts = math.parts, .ink = m_ink}, m_style, width);
        layout.add(contents, {static_cast<int>(math.side) * (width - contents.width) / 2, 0});
        return layout;
    }

    /// Between the part at `index` and the one before it, in em.
    [[nodiscard]] double gapBefore(const std::vector<Math>& row, std::size_t index) const {
        if (index == 0 || m_isScript)
            return 0;
        for (const std::size_t side : {index - 1, index}) {
            if (joinsOperands(row, side))
                return row[side].kind == Kind::Relation ? 0.28 : 0.22;
        }
        const auto isFunction = [](const Math& part) {
            const Math& base = part.kind == Kind::Scripts ? part.parts[0] : part;
            return base.kind == Kind::Function || base.text == u"∑";
        };
        const bool touchesBracket =
            row[index].text.startsWith('(') || QStringList{"(", "[", "|"}.contains(row[index - 1].text);
        return !touchesBracket && !row[index - 1].isOperator() &&
                       (isFunction(row[index - 1]) || isFunction(row[index]))
                   ? 0.16
                   : 0;
    }

    [[nodiscard]] MathLayout setRow(const std::vector<Math>& parts) const {
        MathLayout layout;
        for (std::size_t i = 0; i < parts.size(); ++i)
            layout.add(set(parts[i]), {layout.width + em(gapBefore(parts, i)), 0});
        return layout;
    }

    [[nodiscard]] MathLayout setScripts(const Math& math) const {
        const MathSetter script(scaledStyle(m_style, m_isScript ? 0.85 : 0.74), m_ink, true);
        MathLayout layout = set(math.parts[0]);
        const MathLayout below = script.set(math.parts[1]);
        const MathLayout above = script.set(math.parts[2]);
        const double left = layout.width;
        const double rise = std::max({em(0.4), layout.ascent - em(0.55), above.descent + em(0.2)});
        const double drop =
            std::max({em(above.width > 0 ? 0.27 : 0.18), layout.descent - em(0.2), below.ascent - em(0.4)});
        if (below.width > 0)
            layout.add(below, {left, drop});
        if (above.width > 0)
            layout.add(above, {left + em(0.03), -rise});
        layout.width += em(0.03);
        return layout;
    }

    [[nodiscard]] MathLayout setFraction(const Math& math) const {
        const MathSetter inner(m_style.onOwnLine && !m_isScript ? m_style : scaledStyle(m_style, 0.88), m_ink,
                               m_isScript);
        const MathLayout above = inner.set(math.parts[0]);
        const MathLayout below = inner.set(math.parts[1]);
        const double axis = em(math.small ? mathAxis / 0.8 : mathAxis);
        MathLayout layout{std::max(above.width, below.width) + em(0.4)};
        layout.add(above, {(layout.width - above.width) / 2, -axis - em(0.08) - above.descent});
        layout.add(below, {(layout.width - below.width) / 2, -axis + em(0.14) + below.ascent});
        stroke(layout, QList<QPointF>{{em(0.1), -axis}, {layout.width - em(0.1), -axis}});
        return layout;
    }

    [[nodiscard]] MathLayout setRoot(const MathLayout& body) const {
        const double top = -std::max(body.ascent, em(runAscent)) - em(0.13);
        const double hook = body.descent - std::min(em(0.7), (body.descent - top) * 0.45);
        MathLayout layout{em(0.8) + body.width, em(0.06) - top};
        layout.add(body, {em(0.7), 0});
        stroke(layout, QList<QPointF>({{em(0.04), hook + em(0.08)},
                                       {em(0.17), hook},
                                       {em(0.36), body.descent},
                                       {em(0.63), top},
                                       {layout.width - em(0.03), top}}));
        return layout;
    }

    [[nodiscard]] MathLayout setBrackets(const Math& math) const {
        const MathLayout body = set(math.parts[0]);
        const bool isTall = body.ascent + body.descent > em(1.45);
        MathLayout layout;
        const auto addBracket = [&](QChar bracket, bool closes) {
            if (bracket == '.')
                return;
            if (!isTall) {
                layout.add(setRun(bracket), {layout.width, 0});
                return;
            }
            const double width = em(0.45);
            const QTransform place(closes ? -width : width, 0, 0, body.box().height() / 2,
                                   layout.width + (closes ? width : 0), body.box().center().y());
            for (const QPolygonF& line : bracketShape(bracket))
                stroke(layout, place.map(line));
            layout.width += width;
        };
        addBracket(math.text[0], false);
        layout.add(body, {layout.width, 0});
        addBracket(math.text[1], true);
        return layout;
    }

    [[nodiscard]] MathLayout setAccent(const Math& math) const {
        MathLayout layout = set(math.parts[0]);
        if (layout.runs.empty())
            return layout;
        // Most fonts have no arrow to put on a letter, and a bar may cover several.
        if (!QStringView(u"\u20d7\u0304\u0305").contains(math.text)) {
            layout.runs.back().text += math.text;
            return layout;
        }
        const bool isLow =
            layout.runs.size() == 1 && QStringView(u"acegmnopqrsuvwxyzνμπ").contains(layout.runs[0].text);
        const double height = isLow ? -em(0.68) : -layout.ascent - em(0.12);
        const QPointF tip(layout.width + em(0.04), height);
        stroke(layout, QList<QPointF>({{em(0.08), height}, tip}));
        if (math.text == u"\u20d7")
            stroke(layout, QList<QPointF>(
                               {tip - QPointF(em(0.14), em(0.1)), tip, tip - QPointF(em(0.14), -em(0.1))}));
        layout.ascent = std::max(layout.ascent, em(0.1) - height);
        layout.width += em(0.06);
        return layout;
    }

    [[nodiscard]] MathLayout setFrame(const MathLayout& body) const {
        const QRectF frame = body.box().adjusted(em(0.05), -em(0.12), em(0.4), em(0.08));
        MathLayout layout{frame.right() + em(0.08), -frame.top(), frame.bottom()};
        layout.add(body, {em(0.22), 0});
        stroke(layout, frame);
        return layout;
    }

    /// Where each column begins, and then where the table ends.
    [[nodiscard]] static std::vector<double> columnEdges(const std::vector<std::vector<MathLayout>>& rows,
                                                         double gap) {
        std::vector<double> edges{0};
        for (const std::vector<MathLayout>& cells : rows) {
            edges.resize(std::max(edges.size(), cells.size() + 1));
            for (std::size_t i = 0; i < cells.size(); ++i)
                edges[i + 1] = std::max(edges[i + 1], cells[i].width + gap);
        }
        std::partial_sum(edges.begin(), edges.end(), edges.begin());
        return edges;
    }

    [[nodiscard]] MathLayout setTable(const Math& table) const {
        std::vector<std::vector<MathLayout>> rows;
        for (const Math& row : table.parts) {
            std::vector<MathLayout>& cells = rows.emplace_back();
            for (Math cell : row.parts) {
                if (!cell.parts.empty() && cell.kind == Kind::Row && cell.parts[0].kind == Kind::Relation)
                    cell.parts.insert(cell.parts.begin(), Math()); // for its gap, as after "M &"
                cells.push_back(MathSetter(m_style, row.ink ? row.ink : m_ink, false).set(cell));
            }
        }
        const QString columns = QString(table.text).remove('|');
        const double gap = table.text == "rl" ? 0 : em(0.9);
        const std::vector<double> edges = columnEdges(rows, gap);
        const double rowSize = std::max(m_style.size, m_style.fullSize);
        MathLayout grid{edges.back()};
        for (std::size_t r = 0; r < rows.size(); ++r) {
            // As high as any cell of one line, so that smaller type leaves the rows where they are.
            MathLayout line{grid.width, rows[r].empty() ? 0 : rowSize, rows[r].empty() ? 0 : 0.4 * rowSize};
            for (std::size_t i = 0; i < rows[r].size(); ++i) {
                const QChar side =
                    std::cmp_less(i, columns.size()) ? columns[static_cast<qsizetype>(i)] : 'c';
                const double spare = edges[i + 1] - edges[i] - gap - rows[r][i].width;
                line.add(rows[r][i], {edges[i] + gap / 2 +
                                          spare * static_cast<double>(QStringView(u"lcr").indexOf(side)) / 2,
                                      0});
            }
            if (table.parts[r].ruled)
                stroke(line, QList<QPointF>{{0, -line.ascent}, {grid.width, -line.ascent}});
            if (!table.parts[r].key.isEmpty())
                line.keyedBoxes.emplace_back(table.parts[r].key, line.box());
            grid.add(line, {0, grid.descent + line.ascent});
        }
        for (qsizetype i = 0, column = 0; i < table.text.size() && column < std::ssize(edges); ++i) {
            if (table.text[i] == '|')
                stroke(grid, QList<QPointF>{{edges[column], 0}, {edges[column], grid.descent}});
            else
                ++column;
        }
        MathLayout centred;
        centred.add(grid, {0, -grid.descent / 2 - mathAxis * rowSize});
        return centred;
    }

    MathStyle m_style;
    std::optional<Ink> m_ink;
    bool m_isScript;
};

} // namespace

void MathLayout::add(const MathLayout& other, QPointF place) {
    for (const Run& run : other.runs)
        runs.emplace_back(run).place += place;
    for (const Stroke& stroke : other.strokes)
        strokes.emplace_back(stroke).points.translate(place);
    for (const auto& [key, keyed] : other.keyedBoxes)
        keyedBoxes.emplace_back(key, keyed.translated(place));
    width = std::max(width, place.x() + other.width);
    ascent = std::max(ascent, other.ascent - place.y());
    descent = std::max(descent, other.descent + place.y());
}

void MathLayout::draw(QPainter& painter, QPointF origin, Theme theme) const {
    const QColor usual = painter.pen().color();
    const auto colorFor = [&](std::optional<Ink> ink) { return ink ? colorOf(*ink, theme) : usual; };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Run& run : runs) {
        painter.setFont(fontOfRun(run.style, run.italic));
        painter.setPen(colorFor(run.ink));
        painter.drawText(origin + run.place, run.text);
    }
    for (const Stroke& stroke : strokes) {
        painter.setPen(QPen(colorFor(stroke.ink), stroke.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
        painter.drawPolyline(stroke.points.translated(origin));
    }
    painter.restore();
}

std::size_t MathLayout::digest() const {
    const auto number = [](std::optional<Ink> ink) { return ink ? static_cast<int>(*ink) : -1; };
    std::size_t hash = 0;
    for (const auto& [place, text, style, italic, ink] : runs)
        hash = qHashMulti(hash, place.x(), place.y(), text, style.size, style.serif, style.bold, italic,
                          number(ink));
    for (const auto& [points, thickness, ink] : strokes) {
        for (const QPointF point : points)
            hash = qHashMulti(hash, point.x(), point.y(), thickness, number(ink));
    }
    return hash;
}

MathLayout layOutMath(const Math& math, const MathStyle& style) {
    return MathSetter(style, std::nullopt, false).set(math);
}

MathLayout layOutWithin(const Math& math, MathStyle style, double width) {
    MathLayout layout = layOutMath(math, style);
    style.fullSize = style.size;
    while (layout.width > width && style.size > 1) {
        style.size = std::max(1, static_cast<int>(style.size * width / layout.width));
        layout = layOutMath(math, style);
    }
    return layout;
}

} // namespace invmass
