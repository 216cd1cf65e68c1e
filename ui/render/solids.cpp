#include "ui/render/solids.h"

#include "ui/render/frame.h"
#include "ui/render/tag_places.h"

namespace invmass {
namespace {

void drawSolidLine(QCPPainter& painter, const QPolygonF& points, const Look& look, const QColor& color) {
    // A line that points at the eye has no length, and would be a broken path in a PDF.
    if (points.size() == 2 && QLineF(points[0], points[1]).length() < 0.1)
        return;
    painter.setPen(penOf(look, color));
    stroke(painter, points, look);
}

void fillWith(QCPPainter& painter, const QColor& color) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
}

/// A short one is all head, and shrinks with its length.
void drawSolidArrow(QCPPainter& painter, const QLineF& arrow, const Look& look, const QColor& color) {
    const double head = std::min(5 + 2.4 * look.width, arrow.length());
    if (head < 0.5)
        return;
    const QPointF along = (arrow.p2() - arrow.p1()) / arrow.length();
    const QPointF neck = arrow.p2() - head * along;
    const QPointF wing = 0.42 * head * QPointF(along.y(), -along.x());
    if (arrow.length() > head)
        drawSolidLine(painter, {{arrow.p1(), neck + 0.5 * along}}, look, color);
    fillWith(painter, color);
    painter.drawPolygon(QPolygonF({arrow.p2(), neck + wing, neck - wing}));
}

/// The rim sets it off from a ball behind it, and the gleam makes it round.
void drawBall(QCPPainter& painter, const Solid& ball, const QColor& color, Theme theme) {
    constexpr double leastWithGleam = 7;
    const QPointF centre = ball.points.front();
    const bool isLarge = ball.radius >= leastWithGleam;
    if (isLarge) {
        fillWith(painter, colorOf(Ink::Paper, theme));
        painter.drawEllipse(centre, ball.radius + 1, ball.radius + 1);
    }
    fillWith(painter, color);
    painter.drawEllipse(centre, ball.radius, ball.radius);
    if (isLarge) {
        fillWith(painter, colorOf(Ink::OnMap, theme, 0.16F));
        painter.drawEllipse(centre - 0.22 * QPointF(ball.radius, ball.radius), 0.62 * ball.radius,
                            0.62 * ball.radius);
    }
}

/// Keeps a text within the room, and fades it as it comes near what is `taken`, so that it never flickers.
void giveWay(Solid& text, const TextStyle& style, const QRectF& room, std::vector<QRectF>& taken) {
    const QRectF box =
        movedInto(typeset(text.text, style).placed(text.points.front(), Qt::AlignCenter), room);
    text.points = {box.center()};
    for (const QRectF& other : taken)
        text.opacity *= static_cast<float>(std::clamp(4 * (clearance(box, other) - 0.75), 0.0, 1.0));
    taken.push_back(box);
}

} // namespace

std::vector<Patch> Solids::show(const Panel& panel, const QRect& cell, const TextStyle& type, Theme theme,
                                std::vector<PlacedText>& texts) {
    m_parts.clear();
    m_theme = theme;
    if (panel.solids.empty())
        return {};
    m_room = QRect(QPoint(cell.left(), m_rect.top() - 2), cell.bottomRight());
    const double unit = pixelIn(m_rect, {1, 0}).x() - pixelIn(m_rect, {}).x();
    std::vector<QRectF> taken = addTags(panel.tags, unit, type, texts);
    for (Solid solid : panel.solids) {
        for (QPointF& point : solid.points)
            point = pixelIn(m_rect, point);
        solid.radius *= unit;
        // The lines of a large picture are as bold beside its balls as those of a small one.
        solid.look.width *= solid.look.width > 1.6 ? std::clamp(unit / 150, 0.8, 1.6) : 1;
        if (solid.form == Solid::Form::Text && solid.opacity > 0)
            giveWay(solid, type, m_room, taken);
        add(std::move(solid), type);
    }
    if (panel.arrowKey)
        addKey(*panel.arrowKey, unit, type, texts);

    // A part's place in the order is in its digest, since two that change places look different.
    std::vector<Patch> patches;
    for (const auto& [solid, style, box] : m_parts)
        patches.push_back({box, qHashMulti(digestOf({.look = solid.look, .points = solid.points}),
                                           static_cast<int>(solid.form), solid.opacity, solid.radius,
                                           solid.text, style.size, patches.size())});
    return patches;
}

std::vector<QRectF> Solids::addTags(std::vector<Tag> tags, double unit, TextStyle type,
                                    std::vector<PlacedText>& texts) {
    for (Tag& tag : tags) {
        tag.centre = pixelIn(m_rect, tag.centre);
        tag.radius *= unit;
        tag.side.ry() *= -1;
    }
    type.size = std::clamp(qRound(unit / 10), type.size, 20);
    std::vector<QRectF> taken;
    std::ranges::transform(tags, std::back_inserter(taken), ballOf);
    for (const PlacedText& text : placeTags(tags, type, m_room.adjusted(2, 0, -2, -keyHeight)))
        taken.push_back(texts.emplace_back(text).box());
    return taken;
}

void Solids::add(Solid solid, const TextStyle& type) {
    if (solid.opacity <= 0)
        return;
    TextStyle style = type;
    if (solid.radius > 0 && !solid.text.isEmpty()) {
        style.size = std::max(6, qRound((solid.form == Solid::Form::Ball ? 1.25 : 1.5) * solid.radius));
        style.bold = true;
        style = shrunkToFit(solid.text, style, 1.75 * solid.radius);
    }
    const int reach = qCeil(solid.radius + 3 + 1.5 * solid.look.width);
    QRectF box = solid.points.boundingRect().adjusted(-reach, -reach, reach, reach);
    if (!solid.text.isEmpty())
        box |= typeset(solid.text, style).placed(solid.points.front(), Qt::AlignCenter);
    m_parts.push_back({std::move(solid), style, (box.toAlignedRect() + inkMargins) & (m_room + inkMargins)});
}

void Solids::addKey(const ArrowKey& key, double unit, const TextStyle& type, std::vector<PlacedText>& texts) {
    QPointF next(m_room.left() + 10, m_room.bottom() - keyHeight / 2.0);
    const auto write = [&](const QString& text) {
        texts.push_back({text, shrunkToFit(text, type, m_room.right() - next.x() - 4), next,
                         Qt::AlignLeft | Qt::AlignVCenter, Ink::Muted});
        next.setX(texts.back().box().right() + 8);
    };
    for (const auto& [length, value] : key.samples) {
        const QPointF tip = next + QPointF(length * unit, 0);
        add({.form = Solid::Form::Arrow, .points = {{next, tip}}, .look = {Ink::Muted, Dash::Solid, 2.4}},
            type);
        next = tip + QPointF(4, 0);
        write(value);
    }
    // A narrow picture has room to spare above the key.
    if (next.x() + typeset(key.words, type).size().width() > m_room.right() - 4)
        next = {m_room.left() + 10.0, next.y() - keyHeight + 2};
    write(key.words);
}

void Solids::draw(QCPPainter* painter) {
    for (const auto& [solid, style, box] : m_parts) {
        if (!isExposed(*painter, box))
            continue;
        const QColor color = colorOf(solid.look.ink, m_theme, solid.opacity);
        switch (solid.form) {
        case Solid::Form::Line:
            drawSolidLine(*painter, solid.points, solid.look, color);
            break;
        case Solid::Form::Arrow:
            drawSolidArrow(*painter, {solid.points.front(), solid.points.back()}, solid.look, color);
            break;
        case Solid::Form::Face:
            fillWith(*painter, color);
            painter->drawPolygon(solid.points);
            break;
        case Solid::Form::Ball:
            drawBall(*painter, solid, color, m_theme);
            break;
        case Solid::Form::Ring:
            painter->setPen(penOf(solid.look, color));
            painter->setBrush(Qt::NoBrush);
            painter->drawEllipse(solid.points.front(), solid.radius, solid.radius);
            break;
        case Solid::Form::Badge:
            fillWith(*painter, colorOf(Ink::Paper, m_theme, 0.85F * solid.opacity));
            painter->drawEllipse(solid.points.front(), solid.radius, solid.radius);
            break;
        case Solid::Form::Text:
            break;
        }
        if (solid.text.isEmpty())
            continue;
        const Typeset text = typeset(solid.text, style);
        painter->setPen(solid.form == Solid::Form::Ball ? colorOf(Ink::Paper, m_theme) : color);
        text.draw(*painter, text.placed(solid.points.front(), Qt::AlignCenter).topLeft());
    }
}

} // namespace invmass
