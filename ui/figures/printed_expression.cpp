#include "ui/figures/printed_expression.h"

#include "core/events/study/cut_names.h"
#include "core/text/strings.h"
#include "ui/common/text.h"

#include <QHash>

#include <algorithm>

namespace invmass {
namespace {

QString printedQuantity(const EventQuantity& quantity) {
    QStringList numbers;
    for (const int place : quantity.particles)
        numbers << qString(subscript(place + 1));
    const bool hasTwoDigits = std::ranges::any_of(quantity.particles, [](int place) { return place >= 9; });
    const QString index = numbers.join(hasTwoDigits ? "," : "");
    using enum EventQuantity::Kind;
    switch (quantity.kind) {
    case OfParticle:
        return qString(quantity.number->facts.symbol).arg(index);
    case Charge:
        return "Q" + index;
    case Mass:
        return "M" + index;
    case TotalPt:
        return tr("total %1").arg("pT");
    case TotalMomentum:
        return tr("total %1").arg("p");
    case TotalRapidity:
        return tr("total %1").arg("y");
    }
    return {};
}

QString printedSign(const Token& token) {
    static const QHash<QString, QString> signs{{"==", "="}, {"!=", "≠"}, {"<=", "≤"}, {">=", "≥"}};
    if (token.kind == Token::Kind::Comparison)
        return ' ' + signs.value(qString(token.text), qString(token.text)) + ' ';
    return token.source == "*" ? "·" : qString(token.source);
}

} // namespace

bool namesAColumn(std::string_view expression, const EventTable& table) {
    const std::string plain = withPlainSigns(expression);
    return std::ranges::any_of(tokensOf(plain),
                               [&](const Token& token) { return columnFor(token, table) != nullptr; });
}

QString printedExpression(std::string_view expression, const EventTable& table) {
    const std::string plain = withPlainSigns(expression);
    const bool keepsNames = namesAColumn(plain, table);
    QString text;
    std::string_view rest = plain;
    for (const Token& token : tokensOf(plain)) {
        const auto quantity = keepsNames ? std::nullopt : quantityFor(token, table);
        text += qString({rest.data(), token.source.data()}) +
                (quantity ? printedQuantity(*quantity) : printedSign(token));
        rest.remove_prefix(token.source.data() + token.source.size() - rest.data());
    }
    return text.simplified();
}

} // namespace invmass
