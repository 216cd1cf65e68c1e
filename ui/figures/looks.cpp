#include "ui/figures/looks.h"

#include "ui/common/text.h"
#include "ui/scene/names.h"

namespace invmass {

Ink particleInk(int index) {
    constexpr std::array inks{Ink::Teal,  Ink::Gold, Ink::Purple, Ink::Brown,  Ink::Pink,   Ink::Muted,
                              Ink::Green, Ink::Wine, Ink::Olive,  Ink::Orange, Ink::Accent, Ink::Text};
    return inks.at(index % inks.size());
}

Ink systemInk(std::optional<int> place) {
    // Neighbours differ in lightness too.
    constexpr std::array inks{Ink::Blue, Ink::Orange, Ink::Purple, Ink::Green, Ink::Wine, Ink::Gold};
    return place ? inks.at(*place) : Ink::Text;
}

QString orderKey(int order) {
    return QString("order%1").arg(order);
}

QString particleKey(int index) {
    return QString("particle%1").arg(index);
}

Ink inkOfKey(const QString& key) {
    if (const int index = key.mid(8).toInt(); key == particleKey(index))
        return index < 0 ? Ink::Accent : particleInk(index);
    for (int order = 0; order < orderCount; ++order) {
        if (key == orderKey(order))
            return looks::order.at(order).ink;
    }
    if (key == "remainder" || key == "published")
        return key == "remainder" ? looks::remainder.ink : looks::published.ink;
    return Ink::Muted;
}

QString orderName(int order) {
    return tr(orderLabels.at(order));
}

QString termName(int order) {
    return QStringList{tr("massless"), tr("(m/E)² term"), tr("(m/E)⁴ term")}.at(order);
}

QString publishedName(std::size_t particles) {
    return particles > 2 ? tr("as published, extended to N > 2") : tr("as published");
}

} // namespace invmass
