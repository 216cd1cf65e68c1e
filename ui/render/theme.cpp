#include "ui/render/theme.h"

#include <QPalette>

namespace invmass {

Theme themeOf(const QPalette& palette) {
    return palette.window().color().lightness() < 128 ? Theme::Dark : Theme::Light;
}

QColor colorOf(Ink ink, Theme theme, float opacity) {
    // Light and dark, in the order of Ink. Blue, orange, green and pink are Okabe and Ito's, for colour-blind
    // eyes.
    constexpr std::array<std::array<QRgb, 2>, 16> colors{{
        {0x16191d, 0xf2f3f5},
        {0x5b626b, 0xa9b0b9},
        {0xe1e4e8, 0x363b42},
        {0xffffff, 0x1b1e22},
        {0xffffff, 0xffffff},
        {0x0072b2, 0x4fa8ec},
        {0xd55e00, 0xff8a3d},
        {0x009e73, 0x21c08f},
        {0x6f3fa5, 0xb592f0},
        {0xcc5a9a, 0xf08cc4},
        {0x0b7f8c, 0x45c6d4},
        {0xa87400, 0xe6b63c},
        {0x8a4f36, 0xcf9a80},
        {0x9b1b3f, 0xff7d8f},
        {0x5a7a00, 0xb3d154},
        {0x3f4cb5, 0xa0acff},
    }};
    QColor color =
        QColor::fromRgb(colors.at(static_cast<std::size_t>(ink)).at(static_cast<std::size_t>(theme)));
    color.setAlphaF(opacity);
    return color;
}

QList<qreal> dashPattern(Dash dash) {
    switch (dash) {
    case Dash::Dashed:
        return {3.6, 2.4};
    case Dash::DashDot:
        return {5, 1.8, 1.2, 1.8};
    case Dash::Dotted:
        return {1.1, 1.7};
    case Dash::LongDash:
        return {9, 2.4};
    case Dash::DashDotDot:
        return {5, 1.4, 1.2, 1.4, 1.2, 1.4};
    case Dash::Solid:
        break;
    }
    return {};
}

QPen penOf(const Look& look, const QColor& color) {
    QPen pen(color, look.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (look.dash != Dash::Solid)
        pen.setDashPattern(dashPattern(look.dash));
    return pen;
}

} // namespace invmass
