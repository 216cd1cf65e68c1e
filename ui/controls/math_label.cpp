#include "ui/controls/math_label.h"

#include "ui/math/math_text.h"

#include <QFontInfo>
#include <QPainter>
#include <QtMath>

namespace invmass {

double zoomOf(const QWidget& widget) {
    const int pixels = widget.font().pixelSize();
    return (pixels > 0 ? pixels : widget.fontInfo().pixelSize()) / static_cast<double>(TextStyle().size);
}

MathLabel::MathLabel(const QString& text, Fit fit, TextStyle style, Ink ink)
    : m_fit(fit), m_style(style), m_ink(ink) {
    QSizePolicy policy(fit == Fit::Natural ? QSizePolicy::Fixed : QSizePolicy::Ignored,
                       fit == Fit::Wrap ? QSizePolicy::Preferred : QSizePolicy::Fixed);
    policy.setHeightForWidth(fit == Fit::Wrap);
    setSizePolicy(policy);
    setText(text);
}

void MathLabel::setText(const QString& text) {
    if (text == m_text)
        return;
    m_text = text;
    setAccessibleName(m_style.formulas ? withPlainFormulas(text) : text);
    if (m_fit != Fit::Shrink)
        updateGeometry();
    update();
}

void MathLabel::setPlain(bool plain) {
    if (std::exchange(m_style.plain, plain) != plain)
        update();
}

void MathLabel::setInk(Ink ink) {
    if (std::exchange(m_ink, ink) != ink)
        update();
}

int MathLabel::lineAt(int y) const {
    const TextStyle style = styleAt(width());
    const auto heightOf = [&](const QString& text) { return typeset(text, style).size().height(); };
    const double top = (height() - heightOf(m_text)) / 2;
    int line = 0;
    while (line < m_text.count('\n') && top + heightOf(m_text.section('\n', 0, line)) <= y)
        ++line;
    return line;
}

TextStyle MathLabel::styleAt(int width) const {
    TextStyle style = m_style;
    style.size = qRound(style.size * zoomOf(*this));
    if (m_fit == Fit::Wrap)
        style.wrapWidth = std::max(width, 20);
    return style;
}

int MathLabel::fittingSize() const {
    return shrunkToFit(m_text, styleAt(width()), width() - indent()).size;
}

int MathLabel::indent() const {
    return m_swatch ? qRound(34 * zoomOf(*this)) : 0;
}

QSize MathLabel::sizeHint() const {
    const QSizeF size = typeset(m_text, styleAt(qRound(300 * zoomOf(*this)))).size();
    return {qCeil(size.width()) + 2 + indent(), qCeil(size.height()) + 1};
}

QSize MathLabel::minimumSizeHint() const {
    return m_fit == Fit::Natural ? sizeHint() : QSize(0, qRound(1.3 * styleAt(0).size));
}

int MathLabel::heightForWidth(int width) const {
    return m_fit == Fit::Wrap ? qCeil(typeset(m_text, styleAt(width)).size().height()) + 1 : -1;
}

void MathLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Theme theme = themeOf(palette());
    if (m_swatch) {
        Look look = *m_swatch;
        look.width *= zoomOf(*this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(penOf(look, colorOf(look.ink, theme)));
        painter.drawLine(QLineF(0, height() / 2.0, 0.84 * indent(), height() / 2.0));
    }
    TextStyle style = styleAt(width());
    if (m_fit == Fit::Shrink)
        style.size = fittingSize();
    for (const MathLabel* peer : m_peers) {
        if (peer->isVisible())
            style.size = std::min(style.size, peer->fittingSize());
    }
    const Typeset text = typeset(m_text, style);
    painter.setPen(colorOf(m_ink, theme));
    text.draw(painter,
              QPointF(indent(), m_fit == Fit::Wrap ? 0 : std::floor((height() - text.size().height()) / 2)));
}

} // namespace invmass
