#include "ui/common/json_fields.h"

#include "core/text/strings.h"
#include "ui/common/text.h"

#include <QJsonDocument>

namespace invmass {

JsonFields::JsonFields(const QJsonValue& value, QString path, const QStringList& known)
    : m_object(value.toObject()), m_path(std::move(path)) {
    if (!value.isObject() && !value.isUndefined())
        throw InputError(tr("%1 must be an object in { }").arg(m_path).toStdString());
    for (const QString& key : m_object.keys()) {
        if (!known.contains(key))
            throw InputError(tr("%1 is not a known key; the keys there are %2")
                                 .arg(qString(inQuotes(pathTo(key).toStdString())), known.join(", "))
                                 .toStdString());
    }
}

QString JsonFields::pathTo(const QString& key) const {
    return m_path.isEmpty() ? key : m_path + '.' + key;
}

void JsonFields::refuse(const QString& key, const QString& wanted) const {
    constexpr int longest = 40;
    QString found = tr("missing");
    if (has(key))
        found = QString::fromUtf8(QJsonDocument(QJsonArray{value(key)}).toJson(QJsonDocument::Compact))
                    .mid(1)
                    .chopped(1);
    if (found.size() > longest)
        found = found.left(longest) + "…";
    throw InputError(tr("%1 is %2; it must be %3").arg(pathTo(key), found, wanted).toStdString());
}

JsonFields JsonFields::object(const QString& key, const QStringList& known) const {
    return {value(key), pathTo(key), known};
}

QJsonArray JsonFields::list(const QString& key) const {
    if (has(key) && !value(key).isArray())
        refuse(key, tr("a list in [ ]"));
    return value(key).toArray();
}

QStringList JsonFields::texts(const QString& key) const {
    QStringList result;
    for (const auto& item : list(key)) {
        if (!item.isString())
            refuse(key, tr("a list of texts"));
        result << item.toString();
    }
    return result;
}

QStringList JsonFields::names(const QString& key, const QStringList& known) const {
    QStringList result = texts(key);
    for (const QString& name : result) {
        if (known.isEmpty())
            refuse(key, tr("empty"));
        if (!known.contains(name))
            throw InputError(tr("%1 has %2, which is not one of %3")
                                 .arg(pathTo(key), qString(inQuotes(name.toStdString())), known.join(", "))
                                 .toStdString());
    }
    return result;
}

QString JsonFields::text(const QString& key, const QString& fallback) const {
    if (has(key) && !value(key).isString())
        refuse(key, tr("text in quotes"));
    return value(key).toString(fallback);
}

QString JsonFields::shortText(const QString& key, int longest) const {
    if (text(key).size() > longest)
        refuse(key, tr("at most %1 characters long").arg(longest));
    return text(key);
}

int JsonFields::choice(const QString& key, const QStringList& names, int fallback) const {
    if (!has(key))
        return fallback;
    const auto index = names.indexOf(value(key).toString());
    if (index < 0)
        refuse(key, tr("one of %1").arg(names.join(", ")));
    return static_cast<int>(index);
}

std::optional<bool> JsonFields::flag(const QString& key) const {
    if (!has(key))
        return std::nullopt;
    if (!value(key).isBool())
        refuse(key, tr("true or false"));
    return value(key).toBool();
}

double JsonFields::number(const QString& key, double fallback) const {
    if (has(key) && !value(key).isDouble())
        refuse(key, tr("a number"));
    return value(key).toDouble(fallback);
}

double JsonFields::number(const QString& key, double fallback, Range allowed) const {
    const double result = number(key, fallback);
    if (!allowed.contains(result))
        refuse(key,
               tr("from %1 to %2").arg(qString(exactText(allowed.low)), qString(exactText(allowed.high))));
    return result;
}

int JsonFields::wholeNumber(const QString& key, int fallback, Range allowed) const {
    const double result = number(key, fallback, allowed);
    if (result != std::floor(result))
        refuse(key, tr("a whole number"));
    return static_cast<int>(result);
}

std::optional<Range> JsonFields::range(const QString& key) const {
    if (!has(key))
        return std::nullopt;
    const QJsonArray ends = list(key);
    if (ends.size() != 2 || !ends[0].isDouble() || !ends[1].isDouble() ||
        ends[0].toDouble() >= ends[1].toDouble())
        refuse(key, tr("two numbers, the lower first"));
    return Range{ends[0].toDouble(), ends[1].toDouble()};
}

} // namespace invmass
