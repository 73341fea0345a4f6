raise RuntimeError("cannot open /srv/private/licence.key")
