-- When a deleted problem goes for good. Null keeps it until the bin is emptied, as for those deleted before there was a bin.
alter table problem add column purge_after timestamp with time zone;

-- A problem that is being stored or removed in steps. It counts as deleted, and is not in the bin.
alter table problem add column incomplete boolean default false not null;
