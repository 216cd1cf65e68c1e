#include "ui/language/catalogue.h"

#include "core/errors.h"

#include <QXmlStreamReader>

namespace invmass {

Catalogue::Catalogue(const QByteArray& tsFile) {
    QXmlStreamReader xml(tsFile);
    QString context;
    QString english;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"name") {
            context = xml.readElementText();
        } else if (xml.name() == u"source") {
            english = xml.readElementText();
        } else if (xml.name() == u"translation" && !xml.attributes().hasAttribute("type")) {
            const QString translation = xml.readElementText();
            m_texts.insert(english, translation);
            if (context == "Messages")
                m_messages.add(english, translation);
        }
    }
    if (xml.hasError())
        throw InputError("a translation file is damaged at line " + std::to_string(xml.lineNumber()) + ": " +
                         xml.errorString().toStdString());
}

QString Catalogue::translate(const char* context, const char* english, const char* /*disambiguation*/,
                             int /*count*/) const {
    // Qt's own classes ask too, and have translations of their own.
    return std::string_view(context).starts_with("invmass") ? text(QString::fromUtf8(english)) : QString();
}

} // namespace invmass
