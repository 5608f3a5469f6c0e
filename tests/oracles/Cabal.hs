-- Answers for Cabal: see oracle.tcl.
import Control.Applicative ((<|>))
import Distribution.CabalSpecVersion (CabalSpecVersion (CabalSpecV3_0))
import Distribution.Parsec (simpleParsec, simpleParsec')
import Distribution.Version (Version, withinRange)

answer :: [String] -> Maybe Int
answer ["order", a, b] = do
  order <- compare <$> (simpleParsec a :: Maybe Version) <*> simpleParsec b
  return (fromEnum order - 1)
answer [_, a, b] = do
  -- Only the older format has -any and -none.
  range <- simpleParsec a <|> simpleParsec' CabalSpecV3_0 a
  version <- simpleParsec b
  return (fromEnum (withinRange version range))
answer _ = Nothing

fields :: String -> [String]
fields = lines . map (\c -> if c == '\t' then '\n' else c)

main :: IO ()
main = interact (unlines . map (maybe "error" show . answer . fields) . lines)
