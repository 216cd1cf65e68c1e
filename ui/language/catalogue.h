#pragma once

#include "ui/language/message_patterns.h"

#include <QTranslator>

namespace invmass {

/// The translations in one of Qt Linguist's .ts files. It is read as it is, since a compiled .qm file cannot
/// list its texts, as MessagePatterns needs. A text has one translation, whichever class asks for it.
class Catalogue : public QTranslator {
public:
    /// Throws InputError if it is not well-formed XML.
    explicit Catalogue(const QByteArray& tsFile);

    /// Null if there is no translation.
    [[nodiscard]] QString text(const QString& english) const { return m_texts.value(english); }
    [[nodiscard]] const QHash<QString, QString>& texts() const { return m_texts; }
    [[nodiscard]] const MessagePatterns& messages() const { return m_messages; }

    [[nodiscard]] bool isEmpty() const override { return m_texts.isEmpty(); }
    QString translate(const char* context, const char* english, const char* disambiguation,
                      int count) const override;

private:
    QHash<QString, QString> m_texts;
    MessagePatterns m_messages;
};

} // namespace invmass
