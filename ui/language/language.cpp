#include "ui/language/language.h"

#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/language/catalogue.h"

#include <QDir>
#include <QKeySequence>
#include <QLibraryInfo>
#include <QRegularExpression>
#include <QSettings>

#include <atomic>
#include <map>

namespace invmass {
namespace {

struct Language {
    explicit Language(const QString& name)
        : code(name), catalogue(readFileStart(":/languages/" + name + ".ts", 1 << 24)) {
        for (const QString& folder :
             {QString(":/qt_translations"), QLibraryInfo::path(QLibraryInfo::TranslationsPath)}) {
            if (qtTexts.load("qtbase_" + name, folder))
                break;
        }
    }

    QString code;
    Catalogue catalogue;
    QTranslator qtTexts;
};

/// Null for English.
std::atomic<Language*> spokenLanguage = nullptr;

/// Once read, a language stays, since another thread may be translating with it.
Language* languageOf(const QString& code) {
    static auto& languages = *new std::map<QString, Language>;
    return code == "en" ? nullptr : &languages.try_emplace(code, code).first->second;
}

QString textIn(const Language* language, const QString& english) {
    const QString text = language != nullptr ? language->catalogue.text(english) : QString();
    return text.isEmpty() ? english : text;
}

} // namespace

QStringList languageCodes() {
    QStringList codes{"en"};
    for (const QFileInfo& file : QDir(":/languages").entryInfoList({"*.ts"}, QDir::Files, QDir::Name))
        codes << file.baseName();
    return codes;
}

QString languageName(const QString& code) {
    //: Give the name of your own language instead, as the Language menu is to show it.
    return textIn(languageOf(code), QT_TR_NOOP("English"));
}

QString currentLanguage() {
    const Language* language = spokenLanguage;
    return language != nullptr ? language->code : "en";
}

void setLanguage(const QString& code) {
    Language* next = languageOf(code);
    if (Language* last = spokenLanguage.exchange(next)) {
        QCoreApplication::removeTranslator(&last->catalogue);
        QCoreApplication::removeTranslator(&last->qtTexts);
    }
    if (next != nullptr) {
        QCoreApplication::installTranslator(&next->qtTexts);
        QCoreApplication::installTranslator(&next->catalogue);
    }
}

QString preferredLanguage(const QLocale& system) {
    const QStringList codes = languageCodes();
    for (QString wish : QStringList{QSettings().value("language").toString()} + system.uiLanguages()) {
        wish.replace('-', '_');
        for (const QString& code : {wish, wish.section('_', 0, 0)}) {
            if (codes.contains(code))
                return code;
        }
    }
    return "en";
}

QString translated(const QString& english) {
    return textIn(spokenLanguage, english);
}

QString translated(const Message& message) {
    return translatedMessage(message.english());
}

QString translatedMessage(std::string_view english) {
    const Language* language = spokenLanguage;
    if (language == nullptr)
        return qString(english);
    // Only a count that stands alone: within quotes it is a user's text.
    static const QRegularExpression count(R"((?<![^\s(])\d{1,3}(,\d{3})+(?![^\s,.;)]))");
    QString text = language->catalogue.messages().translated(qString(english));
    for (const auto& match : count.globalMatch(QString(text)))
        text.replace(match.capturedStart(), match.capturedLength(),
                     match.captured().replace(',', QChar::Nbsp));
    return text;
}

QString shownCount(std::size_t count) {
    QString text = qString(countText(count));
    return spokenLanguage != nullptr ? text.replace(',', QChar::Nbsp) : text;
}

QString translatedPage(const QString& html) {
    static const QRegularExpression block(R"(<(h\d|p|li|td|th)\b[^>]*>(.*?)</\1>)",
                                          QRegularExpression::DotMatchesEverythingOption);
    QString page;
    qsizetype copied = 0;
    for (const auto& match : block.globalMatch(html)) {
        page +=
            html.sliced(copied, match.capturedStart(2) - copied) + translated(match.captured(2).simplified());
        copied = match.capturedEnd(2);
    }
    page += html.sliced(copied);
    // "Strg+" in German, and "⌘" on a Mac.
    QString control = QKeySequence(Qt::CTRL | Qt::Key_A).toString(QKeySequence::NativeText).chopped(1);
    page.replace("Ctrl+", control);
    return page.replace("Ctrl", control.remove('+'));
}

} // namespace invmass
