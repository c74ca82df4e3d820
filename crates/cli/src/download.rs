//! Downloads, at the pace that the server asks for.

use branchline_core::limits;
use std::{
    thread,
    time::{Duration, SystemTime},
};
use ureq::{
    Agent,
    tls::{Certificate, RootCerts, TlsConfig},
};

const PATIENCE: Duration = Duration::from_secs(120);
const RETRIES: u32 = 4;
/// A server that asks for a longer pause is left for another time.
const LONGEST_PAUSE: Duration = Duration::from_secs(120);

pub enum Refusal {
    /// Why this address gave no file. Others may.
    Failed(String),
    /// The server takes no more requests for now, so no other file is worth asking for.
    Busy { status: u16, pause: Option<Duration> },
}

pub struct Downloader(Agent);

impl Downloader {
    /// The system's authorities cover a campus proxy or mirror, and Mozilla's a system that has none.
    pub fn new() -> Self {
        let system = rustls_native_certs::load_native_certs().certs;
        let roots = system.iter().chain(webpki_root_certs::TLS_SERVER_ROOT_CERTS);
        let roots = RootCerts::from(roots.map(|root| Certificate::from_der(root).to_owned()));
        let config = Agent::config_builder()
            .tls_config(TlsConfig::builder().root_certs(roots).build())
            .timeout_global(Some(PATIENCE))
            .http_status_as_error(false);
        Self(config.build().into())
    }

    /// Before each pause, `pausing` is told the status and how long the pause is.
    pub fn get(&self, address: &str, pausing: impl Fn(u16, Duration)) -> Result<Vec<u8>, Refusal> {
        let unreachable = |error| Refusal::Failed(format!("{address} could not be reached ({error})"));
        let mut retries = 0;
        loop {
            let mut response = self.0.get(address).call().map_err(unreachable)?;
            if response.status().is_success() {
                let body = response.body_mut().with_config().limit(limits::FILE_BYTES as u64);
                return body.read_to_vec().map_err(unreachable);
            }
            let status = response.status().as_u16();
            if !matches!(status, 429 | 503) {
                return Err(Refusal::Failed(format!("{address} answered with status {status}")));
            }
            let asked =
                response.headers().get("retry-after").and_then(|value| retry_after(value.to_str().ok()?));
            let pause = asked.unwrap_or_default().max(Duration::from_secs(1 << retries));
            if retries == RETRIES || pause > LONGEST_PAUSE {
                return Err(Refusal::Busy { status, pause: asked });
            }
            pausing(status, pause);
            thread::sleep(pause);
            retries += 1;
        }
    }
}

/// The header gives either seconds or a date.
fn retry_after(header: &str) -> Option<Duration> {
    let until_date = || httpdate::parse_http_date(header).ok()?.duration_since(SystemTime::now()).ok();
    header.trim().parse().ok().map(Duration::from_secs).or_else(until_date)
}
