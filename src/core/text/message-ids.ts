// Written by test/project/messages.test.ts from the calls of `say`. Do not edit.

/** The name of one message in a `Catalog`. */
export type MessageId =
  | `app.${"cleanupStalled" | "contextStalled" | "handlerStalled"}`
  | `argFile.${"apostrophe" | "atHint" | "blankLine" | "cycle" | "escapedQuote" | "escapedSpace" | "escapesAreOff" | "hashAsValue" | "helpNote" | "loneBackslash" | "optionHelp" | "spaceBetweenWords" | "spaceInWord" | "tooDeep"}`
  | `clause.${"equals" | "given" | "includes" | "met" | "mustBeGiven" | "mustBeMet" | "mustEqual" | "mustInclude" | "mustNotBeGiven" | "mustNotBeMet" | "mustNotEqual" | "mustNotInclude" | "notEquals" | "notGiven" | "notIncludes" | "notMet"}`
  | `command.${"deprecated" | "missing" | "missingBeforeDashes" | "missingBeforeDashesWithChoices" | "missingWithChoices" | "notLoaded" | "renamed" | "tooFew" | "unknown"}`
  | `completion.${"optionHelp"}`
  | `config.${"asFormat" | "asFormatAtLine" | "boolAsPath" | "controlInPath" | "delimiterInPath" | "disputed" | "expectedList" | "expectedOne" | "expectedPairs" | "expectedPath" | "expectedTables" | "expectedTuple" | "keyBelongsIn" | "localKey" | "lostPrecision" | "misspeltKey" | "negatedKey" | "notATable" | "optionHelp" | "readFrom" | "readFromAll" | "readFromFirst" | "renamedKey" | "setTwice" | "syntax" | "unknownExtension" | "unknownFormat" | "unknownKey"}`
  | `dialect.${"countsOnce" | "emptyValue" | "endsList" | "flagOff" | "keepsQuotes" | "onlyTrueOrFalse"}`
  | `env.${"afterQuote" | "backslash" | "badReference" | "curlyQuote" | "cutShort" | "notAnEntry" | "notExpanded" | "optionHelp" | "readFrom" | "readFromAll" | "tooLong" | "unset" | "unsetSecret"}`
  | `file.${"brokenUtf16" | "codeFence" | "curlyQuote" | "legacyEncoding" | "notText" | "oddSpace" | "totalTooLarge" | "unclosedQuote" | "unreadable" | "utf32"}`
  | `glob.${"badSet" | "malformed" | "tooLarge"}`
  | `group.${"beforeFirst" | "leftOver" | "nth" | "tooFew" | "tooMany"}`
  | `heading.${"aliases" | "arguments" | "authors" | "commands" | "contents" | "defaultOptions" | "deprecated" | "environment" | "examples" | "exitStatus" | "inheritance" | "inherited" | "manual" | "notes" | "optionSets" | "options" | "punctuated" | "rules" | "usage"}`
  | `help.${"abbreviations" | "dashless" | "deprecatedCommand" | "helpCommand" | "helpFlag" | "versionFlag"}`
  | `hint.${"attachValue" | "expected" | "laterOption" | "orVariable" | "suggestion" | "takenAsValue"}`
  | `json.${"backslash" | "badCharacter" | "badNumber" | "bareText" | "braceExpected" | "bracketExpected" | "colonExpected" | "commaExpected" | "curlyQuote" | "endExpected" | "hashComment" | "keyExpected" | "keyTwice" | "singleQuote" | "tooDeep" | "unclosedComment" | "unclosedQuote" | "valueExpected"}`
  | `keyword.${"expected" | "missing" | "wrong"}`
  | `label.${"error" | "warning"}`
  | `list.${"atLeast" | "atMost" | "between" | "exactly"}`
  | `man.${"defaultSummary" | "description" | "name" | "seeAlso" | "synopsis" | "userCommands"}`
  | `manual.${"allOrNone" | "atMostOne" | "exactlyOne" | "exitSuccess" | "exitUsage" | "inherits" | "inheritsExcept" | "noMatch" | "onlyMatches" | "optionHelp" | "searchHelp" | "title" | "variableSets" | "verbosityHelp"}`
  | `note.${"atLeast" | "atMost" | "between" | "choices" | "choicesOfWord" | "default" | "defaultCommand" | "deprecated" | "endsOptions" | "exactly" | "extensions" | "extensionsOfWord" | "implicit" | "inGroup" | "inOrder" | "local" | "repeatable" | "required" | "startsGroup" | "variable"}`
  | `noun.${"equals" | "includes"}`
  | `option.${"ambiguous" | "belongsAfter" | "belongsBefore" | "belongsTo" | "deprecated" | "detachedValue" | "emDash" | "enDash" | "joinedValue" | "longWithOneDash" | "minusSign" | "missing" | "missingWith" | "needsValue" | "needsWords" | "otherDash" | "renamed" | "repeated" | "takesNoValue" | "unknown"}`
  | `origin.${"fileVariable" | "key" | "prompt" | "schemaDefault" | "stdin" | "variable"}`
  | `output.${"isInput" | "notWritten" | "stdoutIsInput"}`
  | `parameter.${"extra" | "missing"}`
  | `path.${"absent" | "denied" | "empty" | "inEntry" | "isFolder" | "linkLoop" | "noHome" | "noParent" | "notAFolder" | "nul" | "quoteInName" | "systemError" | "throughFile" | "tooLong" | "wildcardInName" | "wrongExtension"}`
  | `prompt.${"answerNeeded" | "arrowsToMove" | "defaultChoice" | "enterForDefault" | "enterToConfirm" | "enterToFinish" | "enterToSkip" | "installHint" | "invalid" | "no" | "noChoice" | "optionHelp" | "packageMissing" | "pickOne" | "pickSome" | "spaceToSelect" | "typeYOrN" | "yes"}`
  | `repl.${"stillRunning"}`
  | `rule.${"allRequired" | "atMostOne" | "atMostOneHolds" | "demand" | "exclusive" | "forbidden" | "forbiddenTogether" | "oneRequired" | "onlyWhen" | "refusedSecret" | "requireTogether" | "required" | "requires" | "together" | "when"}`
  | `search.${"key" | "upward"}`
  | `series.${"more"}`
  | `usage.${"command" | "options"}`
  | `value.${"alternativeReasons" | "ambiguousSize" | "backwardRange" | "commaInNumber" | "emptyNumber" | "incompleteTuple" | "invalid" | "invalidSecret" | "lossyNumber" | "noMatch" | "noSuchDate" | "noSuchLocalTime" | "nonAsciiDigits" | "notABool" | "notAChoice" | "notACount" | "notADate" | "notADecimal" | "notADuration" | "notAFloat" | "notARange" | "notASize" | "notATime" | "notAUrl" | "notAnInteger" | "notJson" | "notKeyValue" | "notUtf8" | "outOfRange" | "partOfByte" | "partOfMillisecond" | "refusedSecret" | "tooCloseToZero" | "tooLarge" | "tooManyDigits" | "wrongWordCount"}`
  | `word.${"assumed"}`;
