-- The version that npm's tag `latest` names, for each artifact that has one. npm offers nothing
-- above it to someone who is at or under it.
--
-- Columns: artifact, latest
SELECT artifact, latest FROM versions_packument WHERE version_valid(latest, 'NPM');
