#pragma once

#include "core/analysis/scale.h"
#include "core/errors.h"

#include <QJsonArray>
#include <QJsonObject>

#include <optional>

namespace invmass {

/// Reads the members of a JSON object. Each failure is an InputError that says where in the file it is.
class JsonFields {
public:
    /// A member that is not among `known` is refused: it would be lost on the next save.
    JsonFields(const QJsonValue& value, QString path, const QStringList& known);

    [[nodiscard]] bool has(const QString& key) const { return m_object.contains(key); }
    [[nodiscard]] QJsonValue value(const QString& key) const { return m_object.value(key); }
    [[nodiscard]] QString pathTo(const QString& key) const;

    /// An object that is left out counts as empty.
    [[nodiscard]] JsonFields object(const QString& key, const QStringList& known) const;
    [[nodiscard]] QJsonArray list(const QString& key) const;
    [[nodiscard]] QStringList texts(const QString& key) const;
    /// Texts that must be among `known`.
    [[nodiscard]] QStringList names(const QString& key, const QStringList& known) const;
    [[nodiscard]] QString text(const QString& key, const QString& fallback = {}) const;
    [[nodiscard]] QString shortText(const QString& key, int longest) const;
    /// The index of the member's text among `names`.
    [[nodiscard]] int choice(const QString& key, const QStringList& names, int fallback) const;
    [[nodiscard]] std::optional<bool> flag(const QString& key) const;
    [[nodiscard]] double number(const QString& key, double fallback) const;
    [[nodiscard]] double number(const QString& key, double fallback, Range allowed) const;
    [[nodiscard]] int wholeNumber(const QString& key, int fallback, Range allowed) const;
    [[nodiscard]] std::optional<Range> range(const QString& key) const;

    [[noreturn]] void refuse(const QString& key, const QString& wanted) const;

private:
    QJsonObject m_object;
    QString m_path;
};

/// Puts the place in the file before the message of an InputError that `read` throws.
template <typename Read>
void readAt(const QString& path, Read read) {
    try {
        read();
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.message());
    }
}

} // namespace invmass
