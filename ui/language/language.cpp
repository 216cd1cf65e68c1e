#include "ui/language/language.h"

#include "ui/common/text.h"

#include <QDir>
#include <QKeySequence>
#include <QLibraryInfo>
#include <QRegularExpression>
#include <QSettings>
#include <QTranslator>

#include <atomic>
#include <climits>
#include <map>

namespace invmass {
namespace {

// The contexts of the .ts files, which resources/languages/refresh.py names too.
constexpr const char* programContext = "Program";
constexpr const char* lessonContext = "Lessons";
constexpr const char* helpContext = "Help";

/// Takes all of our classes for one context, so that a text keeps its translation when code moves.
class ProgramTranslator : public QTranslator {
public:
    QString translate(const char* context, const char* english, const char* disambiguation,
                      int count) const override {
        const bool isOurs = context != nullptr && std::string_view(context).starts_with("invmass");
        return QTranslator::translate(isOurs ? programContext : context, english, disambiguation, count);
    }
};

struct Language {
    explicit Language(const QString& name) : code(name) {
        std::ignore = ownTexts.load(":/languages/" + name + ".qm");
        for (const QString& folder :
             {QString(":/qt_translations"), QLibraryInfo::path(QLibraryInfo::TranslationsPath)}) {
            if (qtTexts.load("qtbase_" + name, folder))
                break;
        }
    }

    QString code;
    ProgramTranslator ownTexts;
    QTranslator qtTexts;
};

/// Null for English.
std::atomic<Language*> spokenLanguage = nullptr;

/// Once read, a language stays, since another thread may be translating with it.
Language* languageOf(const QString& code) {
    static auto& languages = *new std::map<QString, Language>;
    return code == "en" ? nullptr : &languages.try_emplace(code, code).first->second;
}

QString textIn(const Language* language, const char* context, const QString& english) {
    const QString text = language != nullptr
                             ? language->ownTexts.translate(context, qUtf8Printable(english), nullptr, -1)
                             : QString();
    return text.isEmpty() ? english : text;
}

} // namespace

QStringList languageCodes() {
    QStringList codes{"en"};
    for (const QFileInfo& file : QDir(":/languages").entryInfoList({"*.qm"}, QDir::Files, QDir::Name))
        codes << file.baseName();
    return codes;
}

QString languageName(const QString& code) {
    //: Give the name of your own language instead, as the Language menu is to show it.
    return textIn(languageOf(code), programContext, QT_TR_NOOP("English"));
}

QString currentLanguage() {
    const Language* language = spokenLanguage;
    return language != nullptr ? language->code : "en";
}

void setLanguage(const QString& code) {
    Language* next = languageOf(code);
    if (Language* last = spokenLanguage.exchange(next)) {
        QCoreApplication::removeTranslator(&last->ownTexts);
        QCoreApplication::removeTranslator(&last->qtTexts);
    }
    if (next != nullptr) {
        QCoreApplication::installTranslator(&next->qtTexts);
        QCoreApplication::installTranslator(&next->ownTexts);
    }
}

QStringList displayLanguages() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    // From 6.5 on, Qt puts the regional format's language first.
    for (const char* variable : {"LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"}) {
        if (!qEnvironmentVariableIsEmpty(variable))
            return qEnvironmentVariable(variable).split(':');
    }
#endif
    return QLocale::system().uiLanguages();
}

QString preferredLanguage(const QStringList& system) {
    const QStringList codes = languageCodes();
    for (QString wish : QStringList{QSettings().value("language").toString()} + system) {
        wish.replace('-', '_');
        for (const QString& code : {wish, wish.section('_', 0, 0)}) {
            if (codes.contains(code))
                return code;
        }
    }
    return "en";
}

QString translated(const Message& message) {
    const Language* language = spokenLanguage;
    if (language == nullptr)
        return qString(message.english());
    // lupdate files a plural under its singular, with the English plural as the disambiguation.
    const auto translate = [language](const std::string& literal, const std::string& many,
                                      std::size_t count) {
        const int number = many.empty() ? -1 : static_cast<int>(std::min<std::size_t>(count, INT_MAX));
        return language->ownTexts.translate(programContext, literal.c_str(), many.c_str(), number)
            .toStdString();
    };
    return qString(message.worded({translate, "\u00A0"}));
}

QString translatedLessonText(const QString& english) {
    return withDecimalSign(textIn(spokenLanguage, lessonContext, english));
}

QString shownCount(std::size_t count) {
    return translated(groupedCount(count));
}

QString translatedPage(const QString& html) {
    static const QRegularExpression block(R"(<(h\d|p|li|td|th)\b[^>]*>(.*?)</\1>)",
                                          QRegularExpression::DotMatchesEverythingOption);
    QString page;
    qsizetype copied = 0;
    for (const auto& match : block.globalMatch(html)) {
        page += html.sliced(copied, match.capturedStart(2) - copied) +
                textIn(spokenLanguage, helpContext, match.captured(2).simplified());
        copied = match.capturedEnd(2);
    }
    page += html.sliced(copied);
    // "Strg+" in German, and "⌘" on a Mac.
    QString control = QKeySequence(Qt::CTRL | Qt::Key_A).toString(QKeySequence::NativeText).chopped(1);
    page.replace("Ctrl+", control);
    return page.replace("Ctrl", control.remove('+'));
}

QString withDecimalSign(QString text) {
    const Language* language = spokenLanguage;
    if (language == nullptr || !text.contains('.'))
        return text;
    static const QRegularExpression point(R"((?<![\w.:])(\d+)\.(?=\d++(?![._]\w)))");
    const QString sign = QLocale(language->code).decimalPoint();
    if (sign == "." || !text.contains(point))
        return text;
    static const QRegularExpression listComma(R"((?<=\d),(?= [−-]?\d))");
    return text.replace(listComma, ";").replace(point, "\\1" + sign);
}

} // namespace invmass
