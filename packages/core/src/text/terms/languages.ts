import { stopwords as arabic } from "@orama/stopwords/arabic";
import { stopwords as armenian } from "@orama/stopwords/armenian";
import { stopwords as danish } from "@orama/stopwords/danish";
import { stopwords as dutch } from "@orama/stopwords/dutch";
import { stopwords as english } from "@orama/stopwords/english";
import { stopwords as finnish } from "@orama/stopwords/finnish";
import { stopwords as french } from "@orama/stopwords/french";
import { stopwords as german } from "@orama/stopwords/german";
import { stopwords as hungarian } from "@orama/stopwords/hungarian";
import { stopwords as irish } from "@orama/stopwords/irish";
import { stopwords as italian } from "@orama/stopwords/italian";
import { stopwords as norwegian } from "@orama/stopwords/norwegian";
import { stopwords as portuguese } from "@orama/stopwords/portuguese";
import { stopwords as romanian } from "@orama/stopwords/romanian";
import { stopwords as russian } from "@orama/stopwords/russian";
import { stopwords as spanish } from "@orama/stopwords/spanish";
import { stopwords as swedish } from "@orama/stopwords/swedish";
import { stopwords as tamil } from "@orama/stopwords/tamil";
import { stopwords as turkish } from "@orama/stopwords/turkish";
import snowball from "snowball-stemmers";

/** What is known of a language. Words are folded before they are stemmed, so `endings` gives back the accents that its stemmer looks for. */
export type Language = { stemmer: string; stopWords?: readonly string[]; endings?: string };

/** The languages that have a Snowball stemmer, by their BCP 47 code. */
export const languages: Readonly<Record<string, Language>> = {
  ar: { stemmer: "arabic", stopWords: arabic },
  ca: { stemmer: "catalan", endings: "ació ància ència" },
  cs: { stemmer: "czech", endings: "á é í ý ů ě ého ému ých ým ými ách ám ích ím ími ové ová ový ům" },
  da: { stemmer: "danish", stopWords: danish },
  de: { stemmer: "german", stopWords: german },
  en: { stemmer: "english", stopWords: english },
  es: {
    stemmer: "spanish",
    stopWords: spanish,
    endings:
      "ación ución logía ía ías ían íamos aría arían ería erían iría irían ió ará arán erá erán irá irán ábamos áis éis",
  },
  eu: { stemmer: "basque" },
  fi: { stemmer: "finnish", stopWords: finnish },
  fr: { stemmer: "french", stopWords: french, endings: "ée ées ité ités ière ières èrent" },
  ga: { stemmer: "irish", stopWords: irish },
  hu: {
    stemmer: "hungarian",
    stopWords: hungarian,
    endings: "ból ből ról ről tól től nál nél ért ként höz ök ák ék át ét ában ében",
  },
  hy: { stemmer: "armenian", stopWords: armenian },
  it: { stemmer: "italian", stopWords: italian, endings: "ità erà erò irà irò" },
  nl: { stemmer: "dutch", stopWords: dutch },
  no: { stemmer: "norwegian", stopWords: norwegian },
  pt: {
    stemmer: "portuguese",
    stopWords: portuguese,
    endings: "ação ações ução uções ância ência ências ável ível ão ões ará arão erá erão irá irão ávamos íamos",
  },
  ro: { stemmer: "romanian", stopWords: romanian, endings: "ă ăm ează ări ările ărilor ească ităţi aţi eţi iţi eşte" },
  ru: { stemmer: "russian", stopWords: russian },
  sl: { stemmer: "slovene" },
  sv: { stemmer: "swedish", stopWords: swedish },
  ta: { stemmer: "tamil", stopWords: tamil },
  tr: {
    stemmer: "turkish",
    stopWords: turkish,
    endings:
      "ı ın ını ının ında ından ları ların larını larının larında larından ımız sı sını sının ü ün ünü ünün sü mış müş dı tı",
  },
};

/** A language's Snowball stemmer. */
export const stemmerOf = ({ stemmer }: Language): { stem(word: string): string } => snowball.newStemmer(stemmer);
